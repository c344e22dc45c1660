import json
import subprocess
import unittest
from http.cookiejar import CookieJar
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, Request, build_opener

from ..servers import PROGRAMS, WORDPRESS_PORT, WORDPRESS_SCRIPT, Fpm, Nginx, scratch, wordpress

# The left half is red. The right half is blue, and see-through where the format allows.
PAINT = """
    $image = imagecreatetruecolor(1200, 800);
    imagealphablending($image, false);
    imagesavealpha($image, true);
    imagefilledrectangle($image, 0, 0, 599, 799, 0xFF0000);
    imagefilledrectangle($image, 600, 0, 1199, 799, 0x400000FF);
    "image$argv[1]"($image);
"""
MEASURE = """
    $image = imagecreatefromstring($bytes = stream_get_contents(STDIN));
    $color = fn($x) => array_values(imagecolorsforindex($image, imagecolorat($image, $x, 50)));
    echo json_encode([getimagesizefromstring($bytes)['mime'], [imagesx($image), imagesy($image)],
        [...$color(10), ...$color(imagesx($image) - 10)]]);
"""
SIZES = {"thumbnail": [150, 150], "medium": [300, 200], "medium_large": [768, 512], "large": [1024, 683]}


def run_php(code, *arguments, given=b""):
    return subprocess.check_output([PROGRAMS / "phorc", "-r", code, *arguments], input=given)


@unittest.skipUnless(WORDPRESS_SCRIPT.exists(), "the site's script is not here")
class ThumbnailsTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = cls.enterClassContext(scratch())
        root = cls.enterClassContext(wordpress(folder))
        pool = Fpm(folder)
        cls.addClassCleanup(pool.stop)
        server = Nginx(folder, root, [pool])
        cls.addClassCleanup(server.stop)
        cls.url = server.url
        settings = root / "wp-config.php"
        settings.write_text(settings.read_text().replace(f":{WORDPRESS_PORT}'", f":{server.port}'"))
        cls.browser = build_opener(HTTPCookieProcessor(CookieJar()))
        cls.fetch(f"{cls.url}/wp-login.php")
        cls.fetch(f"{cls.url}/wp-login.php", urlencode({"log": "admin", "pwd": "admin-password"}).encode())

    @classmethod
    def fetch(cls, url, data=None, **headers):
        with cls.browser.open(Request(url, data, headers)) as response:
            return response.read()

    def check_upload(self, kind, alpha):
        nonce = self.fetch(f"{self.url}/wp-admin/admin-ajax.php?action=rest-nonce").decode()
        part = f'--edge\r\nContent-Disposition: form-data; name="file"; filename="a.{kind}"\r\n\r\n'
        form = part.encode() + run_php(PAINT, kind) + b"\r\n--edge--\r\n"
        headers = {"X-WP-Nonce": nonce, "Content-Type": "multipart/form-data; boundary=edge"}
        media = json.loads(self.fetch(f"{self.url}/?rest_route=/wp/v2/media", form, **headers))
        for name, expected_size in SIZES.items():
            thumbnail = self.fetch(media["media_details"]["sizes"][name]["source_url"])
            mime_type, size, colors = json.loads(run_php(MEASURE, given=thumbnail))
            self.assertEqual((mime_type, size), (f"image/{kind}", expected_size))
            for actual, expected in zip(colors, [255, 0, 0, 0, 0, 0, 255, alpha]):
                self.assertAlmostEqual(actual, expected, delta=4, msg=f"{name}: {colors}")

    def test_jpeg(self):
        self.check_upload("jpeg", alpha=0)

    def test_png_keeps_its_transparency(self):
        self.check_upload("png", alpha=64)

    def test_webp(self):
        self.check_upload("webp", alpha=64)
