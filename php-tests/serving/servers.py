"""FPM, nginx and the WordPress site, each in a scratch folder and on loopback."""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from .fastcgi import Client, Response, request

ROOT = Path(__file__).resolve().parents[2]
PROGRAMS = Path(os.environ.get("TEST_PHORC_FOLDER", ROOT / "build/bin")).resolve()
WORDPRESS_SCRIPT = ROOT.parent / "shared/apps/wordpress.sh"
# The site's configuration names it.
WORDPRESS_PORT = 8080
_PEER_EXTENSIONS = "mysqlnd mysqli ctype iconv mbstring xml dom simplexml tokenizer".split()
PEER = ["/usr/sbin/php-fpm8.2", "-n", "-dzend_extension=opcache",
        *(f"-dextension={name}" for name in _PEER_EXTENSIONS)]
PHORC = [str(PROGRAMS / "phorc-fpm"), "-n", "-dphorc.language=8.2"]


def wait_until(condition: Callable[[], object], seconds: float = 20) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError("a condition did not come true in time")
        time.sleep(0.02)


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def accepts(address: str | int) -> bool:
    try:
        Client(address).close()
    except OSError:
        return False
    return True


@contextmanager
def scratch() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="phorc-") as folder:
        # Workers may be another user's.
        os.chmod(folder, 0o755)
        yield Path(folder).resolve()


class Process:
    def __init__(self, command: Sequence[str], address: str | int, output: Path) -> None:
        self.address = address
        self.output = output
        with output.open("ab") as file:
            self.process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=file, stderr=file)
        wait_until(lambda: self.process.poll() is not None or accepts(address))
        if self.process.poll() is not None:
            raise RuntimeError(f"{command[0]} did not start: {output.read_text()}")

    def stop(self) -> None:
        self.process.terminate()
        self.process.wait(20)

    def children(self) -> list[int]:
        pid = self.process.pid
        return [int(word) for word in Path(f"/proc/{pid}/task/{pid}/children").read_text().split()]


class Fpm(Process):
    """One pool. Its directives follow the defaults here, and so win."""

    def __init__(self, folder: Path, directives: str = "", *, name: str = "www", port: int = 0,
                 program: Sequence[str] = PHORC) -> None:
        self.folder = folder
        self.file = folder / f"{name}.conf"
        address = port or str(folder / f"{name}.sock")
        self.file.write_text(f"[global]\nerror_log = {folder}/{name}.log\n[{name}]\n"
                             f"listen = {f'127.0.0.1:{port}' if port else address}\nlisten.mode = 0666\n"
                             f"pm = static\npm.max_children = 1\n{directives}\n")
        # The user of a pool gets a folder of its own in there.
        command = ["env", f"XDG_CACHE_HOME={folder}", *program, "-F", "-R", "-y", str(self.file)]
        super().__init__(command, address, folder / f"{name}.log")

    def variables(self, path: str, body: bytes = b"", **more: str) -> dict[str, str]:
        name, _, query = path.partition("?")
        return {"SCRIPT_FILENAME": f"{self.folder}{name}", "SCRIPT_NAME": name, "QUERY_STRING": query,
                "REQUEST_METHOD": "POST" if body else "GET", "DOCUMENT_ROOT": str(self.folder),
                "CONTENT_LENGTH": str(len(body)), **more}

    def get(self, path: str, body: bytes = b"", **more: str) -> Response:
        with Client(self.address) as client:
            return client.send(request(self.variables(path, body, **more), body)).read_response()


class Nginx(Process):
    def __init__(self, folder: Path, root: Path, pools: Sequence[Fpm], port: int = 0) -> None:
        self.port = port or free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        servers = "".join(f"server {'unix' if isinstance(pool.address, str) else '127.0.0.1'}:{pool.address};"
                          for pool in pools)
        temporary = "".join(f"{kind}_temp_path {folder}/{kind};"
                            for kind in ("client_body", "fastcgi", "proxy", "scgi", "uwsgi"))
        file = folder / "nginx.conf"
        file.write_text(f"""
            daemon off; master_process off; pid {folder}/nginx.pid; error_log stderr; events {{}}
            http {{
              include /etc/nginx/mime.types; access_log off; client_max_body_size 16m; {temporary}
              upstream php {{ {servers} }}
              server {{
                listen 127.0.0.1:{self.port}; root {root}; index index.php;
                location / {{ try_files $uri $uri/ /index.php$is_args$args; }}
                location ~ \\.php$ {{ include /etc/nginx/fastcgi.conf; fastcgi_pass php; }}
              }}
            }}""")
        super().__init__(["/usr/sbin/nginx", "-e", "stderr", "-c", str(file)], self.port,
                         folder / "nginx.log")


@contextmanager
def wordpress(folder: Path) -> Iterator[Path]:
    """Has phorc install the site, and gives its document root."""
    site = folder / "site"
    try:
        subprocess.run([str(WORDPRESS_SCRIPT), str(site), str(PROGRAMS / "phorc")], check=True,
                       stdout=subprocess.DEVNULL,
                       env={**os.environ, "PATH": os.environ["PATH"] + ":/usr/sbin"})
        yield site / "www"
    finally:
        if (pid_file := site / "mysql.pid").exists():
            os.kill(int(pid_file.read_text()), signal.SIGTERM)
            wait_until(lambda: not pid_file.exists())
        shutil.rmtree(site, ignore_errors=True)
