import base64
import json
import re
import shutil
import subprocess
from http.cookiejar import CookieJar
from urllib.error import HTTPError
from urllib.parse import unquote, urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from ..servers import PEER, PHORC, PROGRAMS, ROOT, Fpm, Nginx
from .case import ServerCase

EXTENSIONS = ["-dextension=pdo", "-dextension=pdo_sqlite"]
# The command line and FPM of each.
PHP = (["php8.2"], PEER + EXTENSIONS)
OURS = ([str(PROGRAMS / "phorc"), "-n", "-dphorc.language=8.2"], PHORC)


class LaravelTest(ServerCase):
    def setUp(self):
        super().setUp()
        self.cookies = CookieJar()
        self.browser = build_opener(ProxyHandler({}), HTTPCookieProcessor(self.cookies))

    def install(self, name, runtime):
        site = self.folder / name
        shutil.copytree(ROOT / "php-tests/serving/laravel", site)
        (site / "bootstrap/cache").mkdir()
        (site / "storage").mkdir()
        (site / "storage/catalog.sqlite").touch()
        subprocess.run([*runtime[0], "artisan", "migrate"], cwd=site, check=True, stdout=subprocess.DEVNULL)
        return site

    def serve(self, site, runtime):
        """Gives a function that fetches a path. The copy of the site has its own pool and nginx."""
        folder = site / f"server{len(list(site.glob('server*')))}"
        folder.mkdir()
        pool = self.started(Fpm(folder, program=runtime[1]))
        url = self.started(Nginx(folder, site / "public", [pool])).url
        return lambda path, **form: self.fetch(url + path, form)

    def fetch(self, url, form):
        headers = {"Accept": "application/json"} if form else {}
        try:
            response = self.browser.open(Request(url, urlencode(form).encode() or None, headers))
        except HTTPError as error:
            response = error
        with response:
            # Each encryption is different.
            kept = [(name, re.sub("=eyJ[^;]+|expires=[^;]+", "=", value))
                    for name, value in response.headers.items() if name.lower() != "date"]
            return response.status, kept, response.read().decode()

    def tour(self, fetch):
        self.cookies.clear()
        answers = [fetch("/"), fetch("/authors/3"), fetch("/authors/9"), fetch("/nowhere")]
        answers += [fetch("/authors", name=name) for name in ("x" * 21, "Author <1> é", "<New>")]
        return answers + [fetch("/") for _ in range(40)]

    def test_answers_equal_those_of_php(self):
        expected = self.tour(self.serve(self.install("php", PHP), PHP))
        self.assertEqual([answer[0] for answer in expected[:8]], [200, 200, 404, 404, 422, 422, 201, 200])
        self.assertRegex(expected[7][2],
                         "(?s)Visit 2.*Added &lt;New&gt;.*1. Author &lt;4&gt; é: 10.00.*private 4")
        for actual, wanted in zip(self.tour(self.serve(self.install("phorc", OURS), OURS)), expected):
            self.assertEqual(actual, wanted)

    def test_php_and_phorc_read_each_others_cookies(self):
        site = self.install("site", OURS)
        servers = [self.serve(site, OURS), self.serve(site, PHP)]
        for visit in range(1, 5):
            self.assertIn(f"<title>Visit {visit}<", servers[visit % 2]("/")[2])
        cookie = next(cookie for cookie in self.cookies if cookie.name == "visits")
        payload = json.loads(base64.b64decode(unquote(cookie.value)))
        cookie.value = base64.b64encode(json.dumps({**payload, "mac": "0" * 64}).encode()).decode()
        self.assertIn("<title>Visit 1<", servers[0]("/")[2])
