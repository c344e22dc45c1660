import json
import os
import subprocess
import unittest
from concurrent.futures import ThreadPoolExecutor

from serving.servers import PROGRAMS, Fpm, scratch, wait_until

MAIN = """<?php
require __DIR__ . '/library.php';
define('SCALE', (int) ($argv[1] ?? 1));
function total(Point $point, int $count) {
    $sum = 0;
    for ($i = 0; $i < $count; $i++) $sum += twice($point->x) * SCALE + Point::STEPS[$i % 2] + $point->y();
    return $sum;
}
echo total(new Point, 20000);
"""
LIBRARY = """<?php
function twice($number) { return 2 * $number; }
class Base { public $x = 3; }
class Point extends Base { const STEPS = [0, 2]; public $y = 10; function y() { return $this->y; } }
"""
TOTAL = str(20000 * (6 + 1 + 10))
EAGER = ("-dphorc.jit=eager", "-dphorc.jit_warmup=20")


class CacheTest(unittest.TestCase):
    def setUp(self):
        self.folder = self.enterContext(scratch())
        self.cache = self.folder / "phorc"
        self.write("main.php", MAIN)
        self.write("library.php", LIBRARY)

    def write(self, name, text):
        (self.folder / name).write_text(text)

    def phorc(self, *arguments, status=0, prefix=(), **options):
        done = subprocess.run([*prefix, PROGRAMS / "phorc", "-n", *arguments], cwd=self.folder, text=True,
                              env={"XDG_CACHE_HOME": str(self.folder)}, capture_output=True, timeout=60,
                              **options)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done

    def run_main(self, *settings, expected=TOTAL, arguments=()):
        """Gives how many clones were compiled, and how many loaded."""
        done = self.phorc(*EAGER, *settings, "--jit-stats", "main.php", *arguments)
        self.assertEqual(done.stdout, expected)
        report = json.loads(done.stderr)
        return report["clones"] - report["cached_clones"], report["cached_clones"]

    def entries(self, suffix=""):
        return {file: file.stat().st_ino for file in self.cache.glob(f"*{suffix}") if file.suffix != ".size"}

    def test_a_second_run_compiles_and_writes_nothing(self):
        self.assertEqual(self.run_main()[1], 0)
        entries = self.entries()
        compiled, loaded = self.run_main()
        self.assertEqual((compiled, loaded > 0, self.entries()), (0, True, entries))
        self.assertEqual(len(self.entries(".unit")), 2)

    def test_a_warm_run_does_not_load_llvm(self):
        self.write("main.php",
                   MAIN + "echo (int) str_contains(file_get_contents('/proc/self/maps'), 'orc.so');")
        self.assertEqual([self.phorc(*EAGER, "main.php").stdout for _ in range(2)],
                         [TOTAL + "1", TOTAL + "0"])

    def test_changes_in_other_files_are_seen(self):
        self.run_main()
        times = (self.folder / "library.php").stat()
        for old, new, each in [("2 * $", "3 * $", 20), ("[0, 2]", "[0, 4]", 18),
                               ("$this->y;", "$this->x;", 10),
                               ("{ public $x", "{ public $w = 9, $x", 17)]:
            self.write("library.php", LIBRARY.replace(old, new))
            os.utime(self.folder / "library.php", ns=(times.st_atime_ns, times.st_mtime_ns))
            for _ in range(2):
                self.run_main(expected=str(20000 * each))

    def test_a_constant_that_changes_is_no_longer_assumed(self):
        self.run_main()
        self.run_main(arguments=["2"], expected=str(20000 * 23))
        self.assertEqual(self.run_main(arguments=["3"], expected=str(20000 * 29))[0], 0)

    def test_a_function_that_a_namespace_gains_later_is_called(self):
        self.write("main.php", """<?php namespace N;
            function pick($asks) { return $asks ? abs(-1) : 0; }
            for ($i = 0; $i < 100; $i++) pick($argc == 1);
            if ($argc > 1) eval('namespace N; function abs() { return 7; }');
            echo pick(true);""")
        self.run_main(expected="1")
        self.run_main(arguments=["shadow"], expected="7")

    def test_settings_are_part_of_the_keys(self):
        self.write("main.php",
                   "<? echo 'short '; ?><?php assert(print('asserted ')); echo strlen('ab'), '.';")
        for setting, output in [("precision=14", "short asserted 2."), ("zend.assertions=-1", "short 2."),
                                ("short_open_tag=0", "<? echo 'short '; ?>asserted 2.")] * 2:
            self.assertEqual(self.phorc(f"-d{setting}", "main.php").stdout, output)
        self.assertIn("undefined function",
                      self.phorc("-ddisable_functions=strlen", "main.php", status=255).stdout)

    def test_other_jit_settings_get_other_clones(self):
        self.run_main()
        self.assertEqual(self.run_main("-dphorc.jit_disable=inlining")[1], 0)

    def test_warnings_of_the_compiler_are_repeated(self):
        self.write("main.php",
                   "<?php function required_after_optional($optional = 1, $required) {} // Deprecated.")
        for _ in range(2):
            self.assertIn("Optional parameter $optional", self.phorc("main.php").stdout)
        self.assertEqual(len(self.entries(".unit")), 1)

    def test_damaged_entries_are_rebuilt(self):
        def flip(data, place):
            return data[:place] + bytes([data[place] ^ 0x40]) + data[place + 1:]

        self.run_main()
        for damage in [lambda data: b"", lambda data: data[:len(data) // 2], lambda data: data + b"more",
                       lambda data: flip(data, 20), lambda data: flip(data, len(data) // 2),
                       lambda data: bytes(len(data))]:
            for file in self.entries():
                file.write_bytes(damage(file.read_bytes()))
            self.run_main()
            self.assertEqual(self.run_main()[0], 0)

    def test_a_folder_that_cannot_be_used_only_costs_speed(self):
        for path in ["/proc/none/cache", "main.php", "main.php/cache", ""]:
            self.assertEqual(self.run_main(f"-dphorc.cache_dir={path}")[1], 0)
        self.assertFalse(self.cache.exists())

    def test_a_full_folder_only_costs_speed(self):
        done = self.phorc(*EAGER, "main.php", prefix=["/usr/bin/prlimit", "--fsize=100"])
        self.assertEqual((done.stdout, done.stderr, self.entries()), (TOTAL, "", {}))

    def test_a_read_only_folder_is_used(self):
        self.run_main()
        user = 65534 if os.geteuid() == 0 else None
        for file in [*self.cache.iterdir(), self.cache]:
            os.chown(file, user or -1, -1)
            file.chmod(0o500)
        self.addCleanup(self.cache.chmod, 0o700)
        self.write("other.php", MAIN)
        if user and subprocess.run(["test", "-x", PROGRAMS / "phorc"], user=user).returncode != 0:
            self.skipTest("another user cannot run the program")
        self.assertRegex(self.phorc(*EAGER, "--jit-stats", "main.php", user=user).stderr, '"cached": true')
        self.assertEqual(self.phorc(*EAGER, "other.php", user=user).stdout, TOTAL)

    def test_what_others_can_write_is_refused(self):
        self.run_main()
        self.assertEqual(self.cache.stat().st_mode & 0o777, 0o700)
        self.cache.chmod(0o770)
        done = self.phorc(*EAGER, "--jit-stats", "main.php")
        self.assertEqual(done.stdout, TOTAL)
        self.assertRegex(done.stderr,
                         '(?s)^phorc: running without the cache: other users.*"cached_clones": 0')
        self.cache.chmod(0o700)
        for file in self.entries():
            file.chmod(0o666)
        self.assertEqual(self.run_main()[1], 0)

    def test_the_size_is_capped(self):
        self.cache.mkdir(0o700)
        (self.cache / "notes.unit").write_text("not the cache's")
        for number in range(60):
            self.write(f"part{number}.php", f"<?php return '{'x' * 9000}';")
        self.phorc("-dphorc.cache_size=100K", "-r", "foreach (glob('part*.php') as $file) require $file;")
        self.assertIn(sum(file.stat().st_size for file in self.cache.iterdir()), range(30_000, 102_400))
        self.phorc("--cache=clear")
        self.assertEqual([file.name for file in self.cache.iterdir()], ["notes.unit"])

    def test_concurrent_writers(self):
        def run(number):
            if number % 7 == 0:
                for file in self.cache.glob("*.code"):
                    file.unlink(missing_ok=True)
            return self.phorc(*EAGER, "main.php").stdout

        with ThreadPoolExecutor(6) as pool:
            self.assertEqual(set(pool.map(run, range(30))), {TOTAL})
        self.run_main()
        self.assertEqual((self.run_main()[0], self.entries(".part")), (0, {}))

    def test_runs_too_short_to_compile_converge(self):
        self.phorc("main.php")
        self.assertEqual(len(self.entries(".code")), 1)
        size = next(iter(self.entries(".code"))).stat().st_size

        def has_grown():
            self.phorc("main.php")
            return next(iter(self.entries(".code"))).stat().st_size > size + 2000

        wait_until(has_grown)
        wait_until(lambda: '"cached": true' in self.phorc("--jit-stats", "main.php").stderr)

    def test_precompiling_status_and_clearing(self):
        self.write("broken.php", "<?php function (")
        (self.folder / "loop").symlink_to(self.folder)
        done = self.phorc("--precompile", ".")
        self.assertIn("2 of 3 files", done.stdout)
        self.assertRegex(done.stderr, "skipping .*broken.php: .* on line 1")
        self.assertIn("Files with bytecode: 2\n", self.phorc("--cache=status").stdout)
        entries = self.entries()
        self.phorc("-dphorc.jit=off", "main.php")
        self.assertEqual(self.entries(), entries)
        self.phorc("--cache=clear")
        self.assertEqual(self.entries(), {})
        self.phorc("--precompile", "none", status=1)
        self.phorc("-dphorc.cache_dir=/proc/none", "--precompile", ".", status=1)
        self.phorc("--cache=other", status=1)

    def test_a_pool_compiles_once_and_new_workers_start_warm(self):
        pool = Fpm(self.folder, "pm.max_requests = 3\npm.status_path = /status\n"
                                "php_admin_value[phorc.jit] = eager\nphp_admin_value[phorc.jit_warmup] = 20")
        self.addCleanup(pool.stop)

        def counts():
            for _ in range(6):
                self.assertEqual(pool.get("/main.php").text, TOTAL)
            status = json.loads(pool.get("/status?json").text)
            return status["jit clones"], status["jit cached clones"]

        first, second = counts(), counts()
        self.assertEqual(first[0], second[0])
        self.assertLess(0, first[1])
        self.assertLess(first[1], second[1])
