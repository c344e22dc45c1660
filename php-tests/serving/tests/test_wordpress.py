import json
import os
import re
import unittest
from http.cookiejar import CookieJar
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, Request, build_opener

from ..servers import PEER, WORDPRESS_PORT, WORDPRESS_SCRIPT, Fpm, Nginx, scratch, wordpress

PAGES = ["/", "/?p=10", "/?s=quotes", "/?feed=rss2", "/?rest_route=/wp/v2/posts", "/?p=9999", "/wp-login.php"]


@unittest.skipUnless(WORDPRESS_SCRIPT.exists(), "the site's script is not here")
class WordPressTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = cls.enterClassContext(scratch())
        cls.root = cls.enterClassContext(wordpress(cls.folder))

    def serve(self, **options):
        pool = Fpm(self.folder, **options)
        self.addCleanup(pool.stop)
        self.addCleanup(Nginx(self.folder, self.root, [pool], WORDPRESS_PORT).stop)
        self.browser = build_opener(HTTPCookieProcessor(CookieJar()))

    def fetch(self, path, data=None, **headers):
        try:
            response = self.browser.open(Request(f"http://127.0.0.1:{WORDPRESS_PORT}{path}", data, headers))
        except HTTPError as error:
            response = error
        with response:
            kept = [line for line in response.headers.items() if line[0] != "Date"]
            return response.status, kept, response.read().decode()

    def test_pages_equal_those_of_php_fpm(self):
        self.serve(program=PEER)
        expected = [self.fetch(page) for page in PAGES]
        self.doCleanups()
        self.serve()
        self.assertIn("Post 30", expected[0][2])
        for _ in range(int(os.environ.get("TEST_REQUEST_COUNT", 210)) // len(PAGES)):
            for page, response in zip(PAGES, expected):
                self.assertEqual(self.fetch(page), response, page)

    def test_publishing_commenting_and_uploading(self):
        self.serve()
        self.fetch("/wp-login.php")
        login = urlencode({"log": "admin", "pwd": "admin-password", "testcookie": 1}).encode()
        self.assertIn("Dashboard", self.fetch("/wp-login.php", login)[2])
        nonce = {"X-WP-Nonce": self.fetch("/wp-admin/admin-ajax.php?action=rest-nonce")[2]}
        post = urlencode({"title": "Café <new>", "content": "Text", "status": "publish"}).encode()
        number = json.loads(self.fetch("/?rest_route=/wp/v2/posts", post, **nonce)[2])["id"]
        comment = urlencode({"comment": "It's \"fine\" 🙂", "comment_post_ID": number}).encode()
        self.assertRegex(self.fetch("/wp-comments-post.php", comment)[2], "(?s)Café.*&#8220;fine&#8221; 🙂")
        form = b'--b\r\nContent-Disposition: form-data; name=file; filename=a.txt\r\n\r\nnotes\r\n--b--\r\n'
        upload = self.fetch("/?rest_route=/wp/v2/media", form, **nonce,
                            **{"Content-Type": "multipart/form-data; boundary=b"})
        self.assertEqual(self.fetch(re.sub("^http://[^/]+", "", json.loads(upload[2])["source_url"]))[2],
                         "notes")
