import unittest

from ..servers import Fpm, scratch


class ServerCase(unittest.TestCase):
    def setUp(self):
        self.folder = self.enterContext(scratch())
        self.script("hello.php", "echo 'hello';")
        self.script("pid.php", "usleep((int) ($_GET['ms'] ?? 0) * 1000); echo getmypid();")

    def script(self, name, code):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"<?php {code}")

    def started(self, server):
        self.addCleanup(server.stop)
        return server

    def fpm(self, directives="", **options):
        return self.started(Fpm(self.folder, directives, **options))
