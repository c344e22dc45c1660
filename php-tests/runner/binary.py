"""The PHP binary under test: how it is invoked and which extensions it has."""

import os
import threading
from collections.abc import Iterable
from pathlib import Path

from . import process
from .phpt import Setting

_BASE_SETTINGS = {
    "error_reporting": "E_ALL",
    "display_errors": "1",
    "display_startup_errors": "1",
    "log_errors": "0",
    "html_errors": "0",
    "output_buffering": "Off",
    "precision": "14",
    "serialize_precision": "-1",
    "memory_limit": "128M",
    "short_open_tag": "1",
    "zend.assertions": "1",
    "zend.exception_ignore_args": "0",
    "zend.exception_string_param_max_len": "15",
    "docref_root": "",
    "docref_ext": ".html",
    "date.timezone": "UTC",
}
_REPEATABLE_SETTINGS = ("extension", "zend_extension")

# Shared extensions that load only after another, which their tests do not name.
_PREREQUISITES = {
    "mysqli": ["mysqlnd"], "pdo_mysql": ["mysqlnd", "pdo"], "pdo_pgsql": ["pdo"], "pdo_sqlite": ["pdo"],
    "xmlreader": ["dom"],
}


class MissingRequirement(Exception):
    """The binary lacks something that the test declares it needs."""


class Binary:
    def __init__(self, cli: Path, cgi: Path | None, settings: list[Setting]) -> None:
        self._cli = cli
        self._cgi = cgi
        self._settings = settings
        self._extension_lists: dict[tuple[Setting, ...], frozenset[str]] = {}
        self._lock = threading.Lock()
        self.environment = {**os.environ, "TEST_PHP_EXECUTABLE": str(cli), "TEST_PHP_EXTRA_ARGS": "-n"}
        # The level of a test that states none. Through the environment it also reaches child processes.
        self.environment["PHORC_LANGUAGE"] = dict(settings).get("phorc.language", "8.2")
        if cgi:
            self.environment["TEST_PHP_CGI_EXECUTABLE"] = str(cgi)

    def cli_command(self, settings: Iterable[Setting]) -> list[str]:
        return [str(self._cli), *self._options(settings)]

    def cgi_command(self, settings: Iterable[Setting]) -> list[str]:
        if self._cgi is None:
            raise MissingRequirement("no CGI binary")
        return [str(self._cgi), "-C", *self._options(settings)]

    def settings_to_load(self, extensions: list[str]) -> list[Setting]:
        """The settings that load those of `extensions` that are not built in."""
        names = [name.lower() for name in extensions]
        absent = [name for name in names if name not in self._extensions(())]
        needed = [other for name in absent for other in _PREREQUISITES.get(name, [])]
        absent = [name for name in dict.fromkeys(needed + absent) if name not in self._extensions(())]
        settings = [("zend_extension" if name == "opcache" else "extension", name) for name in absent]
        if missing := [name for name in absent if name not in self._extensions(tuple(settings))]:
            raise MissingRequirement(f"no extension {', '.join(missing)}")
        return settings

    def _options(self, settings: Iterable[Setting]) -> list[str]:
        """A test's own settings override those of the command line, which override the base."""
        merged = {
            f"{name}={value}" if name in _REPEATABLE_SETTINGS else name: f"{name}={value}"
            for name, value in (*_BASE_SETTINGS.items(), *self._settings, *settings)
        }
        return ["-n", *(word for setting in merged.values() for word in ("-d", setting))]

    def _extensions(self, settings: tuple[Setting, ...]) -> frozenset[str]:
        with self._lock:
            if settings not in self._extension_lists:
                listing = process.run([*self.cli_command(settings), "-m"], folder=Path("/"),
                                      environment=self.environment, timeout=30)
                lines = listing.output.decode(errors="replace").lower().splitlines()
                self._extension_lists[settings] = frozenset(line.removeprefix("zend ") for line in lines)
            return self._extension_lists[settings]
