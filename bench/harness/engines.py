"""The configurations of PHP and phorc that are compared."""

import os
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from .measure import BenchmarkError, timed_run

PROJECT = Path(__file__).resolve().parents[2]

# Without the last setting, opcache leaves a file alone for two seconds after it was written.
_OPCACHE = ("zend_extension=opcache", "opcache.enable_cli=1", "opcache.jit_buffer_size=128M",
            "opcache.file_update_protection=0")
SETTINGS = {
    "php": (),
    "php-function": (*_OPCACHE, "opcache.jit=function"),
    "php-tracing": (*_OPCACHE, "opcache.jit=tracing"),
    "phorc-off": ("phorc.jit=off",),
    "phorc-cold": ("phorc.jit=on",),
    "phorc": ("phorc.jit=on",),
}
# It goes when the harness ends.
_CACHES = tempfile.TemporaryDirectory(prefix="phorc-bench-")
_WARM_UP_RUNS = 8


@dataclass(frozen=True)
class Engine:
    name: str
    command: tuple[str, ...]

    def running(self, *arguments: str) -> list[str]:
        if not self.name.startswith("phorc"):
            return [*self.command, *arguments]
        cache = tempfile.mkdtemp(dir=_CACHES.name) if self.name == "phorc-cold" else _CACHES.name
        return [self.command[0], f"-dphorc.cache_dir={cache}", *self.command[1:], *arguments]

    def warm_up(self, *arguments: str, status: int = 0) -> None:
        """Fills the cache of an engine that keeps one."""
        for _ in range({"phorc": _WARM_UP_RUNS, "phorc-off": 1}.get(self.name, 0)):
            timed_run(self.running(*arguments), status)


def prepare_engines(names: list[str], php: str, phorc: str | None, phorc_settings: list[str]) -> list[Engine]:
    """Installs the peer, builds phorc unless a binary is given, and checks that each JIT is really on."""
    subprocess.run([PROJECT / "tools/install-packages", PROJECT / "bench/packages.txt"], check=True)
    # Unlike a setting, this reaches child processes.
    os.environ["PHORC_LANGUAGE"] = "8.2"
    engines = []
    for name in names:
        if name.startswith("phorc"):
            phorc = phorc or f"{build('phorc')}/bin/phorc"
            engines.append(_engine(name, phorc, phorc_settings))
        else:
            engines.append(_engine(name, php, []))
            if SETTINGS[name]:
                _check_jit(engines[-1])
    return engines


def _engine(name: str, binary: str, extra_settings: list[str]) -> Engine:
    options = (word for setting in (*SETTINGS[name], *extra_settings) for word in ("-d", setting))
    return Engine(name, (binary, "-n", *options))


def build(target: str) -> str:
    """Gives the build folder."""
    return subprocess.check_output([PROJECT / "tools/build", "release", target], text=True).strip()


def _check_jit(engine: Engine) -> None:
    probe = "echo function_exists('opcache_get_status') && opcache_get_status(false)['jit']['on'];"
    output = timed_run(engine.running("-r", probe)).output
    if output != "1":
        raise BenchmarkError(f"the JIT of {engine.name} does not start\n{output}")
