"""phorc-fpm beside php-fpm, behind nginx."""

import argparse
import re
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from serving.servers import PEER, PHORC, WORDPRESS_PORT, Fpm, Nginx, scratch, wordpress

from .engines import PROJECT
from .measure import BenchmarkError
from .table import Table

_PROGRAMS = {
    "php-fpm": PEER,
    "php-fpm, tracing": [*PEER, "-dopcache.jit=tracing", "-dopcache.jit_buffer_size=128M"],
    # php-fpm's default.
    "phorc-fpm": [*PHORC, "-dopcache.revalidate_freq=2"],
}
_MILLISECONDS = {"us": 0.001, "ms": 1, "s": 1000}


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="bench/serve", description="Loads phorc-fpm and php-fpm behind nginx, and prints Markdown.")
    parser.add_argument("pages", nargs="*", metavar="PAGE", help="hello or wordpress (default: both)")
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--seconds", type=int, default=5, help="of each run (default: %(default)s)")
    parser.add_argument("--warm-up", type=int, default=30, metavar="SECONDS",
                        help="for WordPress, from an empty cache (default: %(default)s)")
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    if unknown := set(options.pages) - {"hello", "wordpress"}:
        parser.error(f"there is no page named {unknown.pop()}")
    try:
        subprocess.run([PROJECT / "tools/install-packages", PROJECT / "bench/packages.txt"], check=True)
        for page in options.pages or ["hello", "wordpress"]:
            with scratch() as folder, (wordpress if page == "wordpress" else _hello)(folder) as root:
                print(_compare(page, folder, root, options), flush=True)
    except (BenchmarkError, OSError, subprocess.CalledProcessError) as error:
        print(f"bench/serve: {error}", file=sys.stderr)
        return 1
    return 0


@contextmanager
def _hello(folder: Path) -> Iterator[Path]:
    (folder / "index.php").write_text("<?php echo 'Hello, ', $_GET['name'] ?? 'world';")
    yield folder


def _compare(page: str, folder: Path, root: Path, options: argparse.Namespace) -> str:
    table = Table(list(_PROGRAMS))
    with ExitStack() as stack:
        pools = {}
        for number, (name, program) in enumerate(_PROGRAMS.items()):
            pools[name] = Fpm(folder, f"pm.max_children = {options.workers}", name=f"pool{number}",
                              program=program)
            stack.callback(pools[name].stop)
            _, slowest = _load(pools[name], root, options.warm_up if page == "wordpress" else 1, options)
            table.add("99th percentile while warming up, ms", name, slowest)
        for _ in range(options.runs):
            for name, pool in pools.items():
                rate, slowest = _load(pool, root, options.seconds, options)
                table.add("requests a second", name, rate)
                table.add("99th percentile, ms", name, slowest)
                table.add("pool memory (PSS), MiB", name, _memory([pool.process.pid, *pool.children()]))
    return table.render(f"{page}, {options.workers} workers: medians of {options.runs}.", [])


def _load(pool: Fpm, root: Path, seconds: int, options: argparse.Namespace) -> tuple[float, float]:
    """Requests a second, and the 99th percentile of their times in milliseconds."""
    nginx = Nginx(pool.folder, root, [pool])
    try:
        report = subprocess.check_output(
            ["wrk", "-t1", f"-c{2 * options.workers}", f"-d{seconds}s", "--latency",
             f"-HHost: 127.0.0.1:{WORDPRESS_PORT}", nginx.url], text=True)
    finally:
        nginx.stop()
    rate = re.search(r"Requests/sec: +([\d.]+)", report)
    slowest = re.search(r"99% +([\d.]+)(us|ms|s)", report)
    if not rate or not slowest or "Non-2xx" in report or "Socket errors" in report:
        raise BenchmarkError(f"some requests failed\n{report}{pool.output.read_text()[-1000:]}")
    return float(rate[1]), float(slowest[1]) * _MILLISECONDS[slowest[2]]


def _memory(pids: Sequence[int]) -> float:
    maps = "".join(Path(f"/proc/{pid}/smaps").read_text() for pid in pids)
    return sum(map(int, re.findall(r"^Pss: +(\d+)", maps, re.MULTILINE))) / 1024
