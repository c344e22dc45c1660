import os
import time

from ..fastcgi import STDOUT, Client, request
from ..servers import wait_until
from .case import ServerCase


class RequestTest(ServerCase):
    def test_nothing_of_a_request_survives_it(self):
        self.script("state.php", """
            class A { static $n = 0; } function count_calls() { static $n = 0; return ++$n; }
            echo json_encode([++A::$n, count_calls(), isset($left), defined('C'), getenv('V'), umask(),
                ini_get('precision'), getcwd(), date_default_timezone_get(), mb_internal_encoding(),
                spl_object_id(new stdClass), setlocale(LC_ALL, 0), stream_get_wrappers(), error_get_last()]);
            $left = 1; define('C', 1); putenv('V=1'); umask(0777); ini_set('precision', 3); chdir('/');
            date_default_timezone_set('Asia/Tokyo'); mb_internal_encoding('SJIS');
            setlocale(LC_ALL, 'C.UTF-8'); stream_wrapper_unregister('file');
            echo error_reporting(), @$none; @eval('class A {}');""")
        server = self.fpm()
        first = server.get("/state.php").text
        self.assertTrue(first.startswith("[1,1,false,false,false,"), first)
        self.assertEqual(server.get("/state.php").text, first)

    def test_a_call_finds_what_its_own_request_has_declared(self):
        self.script("library.php", "namespace N; function show() { echo abs(-1), own(); }")
        self.script("own.php", "function own() { return 'g'; }")
        self.script("page.php", """
            if ($_GET) eval('namespace N; function abs() { return 7; } function own() { return "n"; }');
            require 'own.php'; require 'library.php'; N\\show();""")
        server = self.fpm()
        for path, text in [("/page.php", "1g"), ("/page.php?1", "7n")] * 2:
            self.assertEqual(server.get(path).text, text)

    def test_one_name_with_two_meanings_in_hot_code(self):
        self.script("loop.php", """class Child extends Base { public $own = 5; }
            function total() { for ($i = $t = 0; $i < 30000; $i++) $t += f($i) + (new Child)->get() + K;
            return $t; }
            echo total();""")
        self.script("a.php", "const K = 1; function f($i) { return 1; } "
                    "class Base { function get() { return $this->own; } } require 'loop.php';")
        self.script("b.php", "const K = 2; function f($i) { return 0.5; } "
                    "class Base { public $x = 7; function get() { return $this->x; } } require 'loop.php';")
        server = self.fpm("pm.status_path = /status")
        for _ in range(40):
            self.assertEqual([server.get("/a.php").text, server.get("/b.php").text], ["210000", "285000"])
        wait_until(lambda: server.get("/a.php") and '"jit clones":0' not in server.get("/status?json").text)
        self.assertEqual([server.get("/a.php").text, server.get("/b.php").text], ["210000", "285000"])

    def test_changed_files_and_a_swapped_link(self):
        for release in "12":
            self.script(f"{release}/index.php", "require __DIR__ . '/part.php';")
            self.script(f"{release}/part.php", f"echo {release};")
        (self.folder / "current").symlink_to("1")
        server = self.fpm()
        self.assertEqual(server.get("/current/index.php").text, "1")
        self.script("1/part.php", "echo 3;")
        self.assertEqual(server.get("/current/index.php").text, "3")
        (self.folder / "next").symlink_to("2")
        os.rename(self.folder / "next", self.folder / "current")
        self.assertEqual(server.get("/current/index.php").text, "2")

    def test_invalidation_reaches_other_workers(self):
        self.script("forget.php",
                    "var_dump($_GET ? opcache_invalidate(__DIR__ . '/hello.php') : opcache_reset());")
        server = self.fpm("php_value[opcache.validate_timestamps] = 0\n"
                          f"[other]\nlisten = {self.folder}/other.sock\n"
                          "pm = static\npm.max_children = 1")
        old = server.get("/hello.php").text
        for path, new in [("/forget.php?one", "first"), ("/forget.php", "second")]:
            self.script("hello.php", f"echo '{new}';")
            self.assertEqual(server.get("/hello.php").text, old)
            with Client(f"{self.folder}/other.sock") as other:
                self.assertEqual(other.send(request(server.variables(path))).read_response().text,
                                 "bool(true)\n")
            self.assertEqual(old := server.get("/hello.php").text, new)

    def test_revalidation_period(self):
        server = self.fpm("php_value[opcache.revalidate_freq] = 2")
        server.get("/hello.php")
        self.script("hello.php", "echo 'later';")
        self.assertEqual(server.get("/hello.php").text, "hello")
        wait_until(lambda: server.get("/hello.php").text == "later")

    def test_a_pool_has_a_language_level_and_a_request_cannot_change_it(self):
        self.script("level.php", "echo PHP_MINOR_VERSION, ini_get('phorc.language'), 'a' |> strtoupper(...);")
        server = self.fpm("php_admin_value[phorc.language] = 8.5")
        self.assertEqual(server.get("/level.php", PHP_ADMIN_VALUE="phorc.language=8.3").text, "58.5A")

    def test_pool_settings_and_environment(self):
        self.script("show.php", """echo json_encode([ini_get('precision'), ini_set('memory_limit', '1G'),
            ini_get('memory_limit'), function_exists('exec'), getenv('SITE'), getenv('PATH'),
            getenv('PASSED'),
            getenv('HTTP_PROXY'), PHP_SAPI, ini_get('default_charset'),
            @file_get_contents('/etc/passwd')]);""")
        (self.folder / ".user.ini").write_text("default_charset = KOI8-R\nmemory_limit = 2G")
        server = self.fpm("php_value[precision] = 5\nphp_admin_value[memory_limit] = 32M\nenv[SITE] = $pool\n"
                          "php_admin_value[disable_functions] = exec\n"
                          f"php_admin_value[open_basedir] = {self.folder}")
        self.assertEqual(server.get("/show.php", PASSED="p", HTTP_PROXY="x",
                                    PHP_VALUE="memory_limit=3G").text,
                         '["5",false,"32M",false,"www",false,"p",false,"fpm-fcgi","KOI8-R",false]')

    def test_scripts_that_are_refused(self):
        self.script("picture.jpg", "echo 'ran';")
        server = self.fpm()
        for path, status in [("/picture.jpg", 403), ("/picture.jpg/x.php", 403), ("/none.php", 404)]:
            self.assertEqual(server.get(path).status, status, path)

    def test_flush_and_finishing_early(self):
        self.script("early.php", """echo 'a'; flush(); while (!file_exists('seen')) usleep(1000);
            echo 'b'; fastcgi_finish_request(); while (!file_exists('done')) usleep(1000);
            echo 'c'; flush(); touch('after');""")
        server = self.fpm()
        with Client(server.address) as client:
            seen = b""
            client.send(request(server.variables("/early.php")))
            while not seen.endswith(b"a"):
                seen += client.read_record()[2]
            (self.folder / "seen").touch()
            self.assertEqual(client.read_record(), (STDOUT, 1, b"b"))
            client.read_response()
        (self.folder / "done").touch()
        wait_until((self.folder / "after").exists)

    def test_failures_cost_one_request(self):
        self.script("fatal.php", "function f() {} if (true) { function f() {} }")
        self.script("memory.php", "for ($a = [];;) $a[] = str_repeat('x', 99999);")
        self.script("deep.php", "function f() { f(); } f();")
        self.script("endless.php", "set_time_limit(1); for ($x = 1;;) $x = ($x * 3 + 1) % 1000003;")
        server = self.fpm("php_flag[display_errors] = off")
        for name in ["fatal", "memory", "deep", "endless"]:
            self.assertEqual(server.get(f"/{name}.php").status, 500, name)
            self.assertEqual(server.get("/hello.php").text, "hello")

    def test_memory_is_flat(self):
        self.script("work.php", """class Node { public $next; } $a = new Node; $a->next = $a;
            ini_set('precision', '9'); preg_match("/^{$_GET['n']}$/", ''); $$_GET['n'] ??= 1;
            $rss = preg_replace('/.*VmRSS:\\s*(\\d+).*/s', '$1', file_get_contents('/proc/self/status'));
            echo $rss;""".replace("$$_GET['n']", "${'v' . $_GET['n']}"))
        server = self.fpm("php_admin_value[phorc.jit] = off")
        with Client(server.address) as client:
            sizes = [int(client.send(request(server.variables(f"/work.php?n={n}"),
                                             keep=True)).read_response().text)
                     for n in range(int(os.environ.get("TEST_REQUEST_COUNT", 20_000)))]
        self.assertLess(sizes[-1] - sizes[10_000], 512)

    def test_logs(self):
        self.script("slow.php", "function wait() {\n$t = microtime(true); usleep(1500000); "
                    "echo (int) (2 * (microtime(true) - $t)) >= 3 ? 'whole' : 'cut'; }\nwait();")
        server = self.fpm(f"slowlog = {self.folder}/slow.log\nrequest_slowlog_timeout = 1s\n"
                          f'access.log = {self.folder}/access.log\naccess.format = "%m %r%Q%q %s %{{X}}e"')
        self.assertEqual(server.get("/slow.php?a=1", X="two\nlines").text, "whole")
        self.assertRegex((self.folder / "slow.log").read_text(),
                         r"usleep\(\) \S+slow.php:2\n.* wait\(\) \S+:3\n")
        wait_until((self.folder / "access.log").read_text)
        self.assertEqual((self.folder / "access.log").read_text(), "GET /slow.php?a=1 200 two\\x0Alines\n")

    def test_request_that_takes_too_long_is_terminated(self):
        server = self.fpm("request_terminate_timeout = 1")
        start = time.monotonic()
        with self.assertRaises(ConnectionError):
            server.get("/pid.php?ms=25000")
        self.assertGreater(time.monotonic() - start, 0.9)
        self.assertEqual(server.get("/hello.php").text, "hello")
        self.assertIn("execution timed out", server.output.read_text())
