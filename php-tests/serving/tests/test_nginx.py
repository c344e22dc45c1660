import signal
from concurrent.futures import ThreadPoolExecutor
from urllib.request import Request, urlopen

from ..servers import Nginx, Process
from .case import ServerCase


class NginxTest(ServerCase):
    def test_two_pools_share_locked_sessions_and_outlive_each_other(self):
        self.script("count.php", """session_start(); $count = ($_SESSION['count'] ?? 0) + 1; usleep(2000);
            echo $_SESSION['count'] = $count, ' ', getenv('POOL');""")
        path = f"{self.folder}/redis.sock"
        self.started(Process(["redis-server", "--port", "0", "--unixsocket", path, "--save", ""], path,
                             self.folder / "redis.log"))
        pools = [self.fpm("pm.max_children = 2\nenv[POOL] = $pool\nphp_value[session.save_handler] = redis\n"
                          f'php_value[session.save_path] = "unix://{path}"', name=name) for name in "ab"]
        nginx = self.started(Nginx(self.folder, self.folder, pools))

        def count(_):
            with urlopen(Request(f"{nginx.url}/count.php",
                                 headers={"Cookie": "PHPSESSID=shared"})) as response:
                number, pool = response.read().decode().split()
            return int(number), pool

        with ThreadPoolExecutor(4) as threads:
            answers = list(threads.map(count, range(40)))
            self.assertEqual({pool for _, pool in answers}, {"a", "b"})
            later = threads.map(count, range(60))
            pools[0].process.send_signal(signal.SIGQUIT)
            answers += later
        pools[0].process.wait(20)
        self.assertEqual(sorted(number for number, _ in answers), list(range(1, 101)))
        self.assertEqual(count(0), (101, "b"))
