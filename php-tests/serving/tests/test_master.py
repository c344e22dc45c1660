import json
import os
import signal
import subprocess
import time
import unittest
from concurrent.futures import ThreadPoolExecutor

from ..fastcgi import Client, request
from ..servers import PHORC, Process, accepts, free_port, wait_until
from .case import ServerCase


class MasterTest(ServerCase):
    def run_with(self, text, *flags):
        (self.folder / "main.conf").write_text(text)
        return subprocess.run([*PHORC, "-R", "-y", self.folder / "main.conf", *flags], capture_output=True,
                              text=True, timeout=20)

    def test_problems_name_their_line(self):
        pool = "[a]\nlisten = 9\npm = static\npm.max_children = 1\n"
        (self.folder / "pools").mkdir()
        for line, message, code in [("colour = red", "unknown entry 'colour'", 78),
                                    ("chroot = /srv", "'chroot': is not supported", 78),
                                    ("pm.max_requests = many", "'pm.max_requests': is not a valid number",
                                     78),
                                    ("pm.status_listen = 9", "'pm.status_listen': is not supported, and is",
                                     0)]:
            (self.folder / "pools/a.conf").write_text(pool + line)
            done = self.run_with("include = pools/*.conf", "-t")
            self.assertIn(f"pools/a.conf:5] {message}", done.stderr)
            self.assertEqual(done.returncode, code)

    def test_background_and_pid_file(self):
        done = self.run_with("[a]\nlisten = a.sock\nlisten.mode = 0640\npm = ondemand\npm.max_children = 1",
                             "-D", "-g", self.folder / "pid")
        self.assertEqual(done.returncode, 0)
        pid = int((self.folder / "pid").read_text())
        mode = (self.folder / "a.sock").stat().st_mode & 0o777
        os.kill(pid, signal.SIGTERM)
        wait_until(lambda: not (self.folder / "pid").exists())
        self.assertEqual((mode, (self.folder / "a.sock").exists()), (0o640, False))

    def test_bare_port_without_a_file(self):
        port = free_port()
        self.started(Process([*PHORC, "--listen", str(port)], port, self.folder / "log"))
        with Client(port) as client:
            client.send(request({"SCRIPT_FILENAME": f"{self.folder}/hello.php", "REQUEST_METHOD": "GET"}))
            self.assertEqual(client.read_response().text, "hello")

    @unittest.skipUnless(os.geteuid() == 0, "only root can change its user")
    def test_user_and_group(self):
        self.script("id.php", "echo posix_geteuid(), ' ', implode(',', posix_getgroups());")
        server = self.fpm("user = nobody\ngroup = nogroup\nlisten.owner = nobody")
        self.assertEqual(server.get("/id.php").text, "65534 65534")
        self.assertEqual(os.stat(server.address).st_uid, 65534)

    def test_allowed_clients(self):
        with self.assertRaises(ConnectionError):
            self.fpm("listen.allowed_clients = 127.0.0.2", port=free_port()).get("/hello.php")

    def test_status_and_ping(self):
        server = self.fpm("pm.status_path = /status\nping.path = /ping\npm.max_children = 2")
        self.assertEqual(server.get("/ping").text, "pong")
        self.assertRegex(server.get("/status").text, r"^pool: +www\nprocess manager: +static\n")
        status = json.loads(server.get("/status?json&full").text)
        self.assertEqual((status["accepted conn"], status["max children"], len(status["processes"])),
                         (3, 2, 2))
        self.assertRegex(server.get("/status?openmetrics").text, r"(?s)\nphorc_jit_clones 0\n.*# EOF\n$")
        self.assertNotIn("<b>", server.get("/status?html&full&<b>").text)

    def test_pools_grow_and_shrink(self):
        for name, directives, least in [("dynamic", "pm.min_spare_servers = 1\npm.max_spare_servers = 1", 1),
                                        ("ondemand", "pm.process_idle_timeout = 1", 0)]:
            server = self.fpm(f"pm = {name}\npm.max_children = 3\n{directives}", name=name)
            with ThreadPoolExecutor(5) as threads:
                pids = set(threads.map(lambda _: server.get("/pid.php?ms=700").text, range(5)))
            self.assertEqual(len(pids), 3)
            wait_until(lambda: len(server.children()) == least)

    def test_workers_are_replaced(self):
        server = self.fpm("pm.max_requests = 2")
        pids = [server.get("/pid.php").text for _ in range(5)]
        self.assertEqual(len(set(pids)), 3)
        os.kill(int(pids[-1]), signal.SIGKILL)
        wait_until(lambda: int(pids[-1]) not in server.children())
        self.assertNotIn(server.get("/pid.php").text, pids)

    def test_reloading_under_load_fails_no_request(self):
        self.script("version.php", "usleep(5000); echo getenv('VERSION');")
        server = self.fpm("pm.max_children = 2\nenv[VERSION] = 0")

        def load(_):
            while server.get("/version.php").text != "3":
                pass

        with ThreadPoolExecutor(4) as threads:
            loads = threads.map(load, range(4))
            for version in "123":
                server.file.write_text(server.file.read_text() + f"env[VERSION] = {version}\n")
                server.process.send_signal(signal.SIGUSR2)
                wait_until(lambda: server.get("/version.php").text == version)
            list(loads)
        wait_until(lambda: len(server.children()) == 2)

    def test_bad_configuration_is_not_reloaded(self):
        server = self.fpm()
        server.file.write_text("nonsense = 1")
        server.process.send_signal(signal.SIGUSR2)
        wait_until(lambda: "going on with the old one" in server.output.read_text())
        self.assertEqual(server.get("/hello.php").text, "hello")

    def test_draining_answers_all_that_have_connected(self):
        for port in (0, free_port()):
            server = self.fpm(port=port)
            clients = [self.enterContext(Client(server.address)).send(
                request(server.variables("/pid.php?ms=100")))
                       for _ in range(5)]
            time.sleep(0.05)
            server.process.send_signal(signal.SIGQUIT)
            self.assertEqual([client.read_response().status for client in clients], [200] * 5)
            self.assertEqual(server.process.wait(20), 0)
            self.assertFalse(accepts(server.address))
