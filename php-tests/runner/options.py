"""The command line."""

import argparse
import os
import shutil
from pathlib import Path

from .phpt import Setting
from .selection import PROJECT

_DESCRIPTION = """\
Runs .phpt tests in a scratch copy of their folders. Without a root or paths, runs the project's own:
those under php-tests/ and extensions/*/tests/. In a corpus (a root with a tests.txt) a skip is a
failure. Exits with 0 on success, 1 on failures and 2 on a bad command line.
"""


def parse_options(arguments: list[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="php-tests/run", description=_DESCRIPTION, allow_abbrev=False)

    group = parser.add_argument_group("what to run")
    group.add_argument("paths", nargs="*", metavar="PATH", help="a test, folder or glob under the root")
    group.add_argument("--root", type=Path, metavar="DIR",
                       help="where the tests are (default: the corpus or project that holds the first PATH)")
    group.add_argument("--from", dest="from_file", type=Path, metavar="FILE",
                       help="run the tests that FILE lists; PATHs narrow the list")

    group = parser.add_argument_group("how to run it")
    group.add_argument("--binary", type=_program, default=str(PROJECT / "build/bin/phorc"), metavar="FILE",
                       help="the PHP to test (default: build/bin/phorc)")
    group.add_argument("--cgi-binary", type=_program, metavar="FILE",
                       help="its CGI binary (default: the binary's name with -cgi, if that exists)")
    group.add_argument("-d", dest="settings", type=_setting, action="append", default=[],
                       metavar="NAME=VALUE", help="add an INI setting; a test's own settings override it")
    group.add_argument("-j", dest="jobs", type=int, default=len(os.sched_getaffinity(0)), metavar="N",
                       help="how many tests run at once (default: one a core)")
    group.add_argument("--warm", action="store_true", help="run each test again, from the cache it filled")
    group.add_argument("--timeout", type=float, default=30, metavar="SECONDS",
                       help="the limit for each script (default: %(default)s)")

    group = parser.add_argument_group("failures")
    group.add_argument("--diff", action="store_true", help="print how the output differs")
    group.add_argument("--save", type=Path, metavar="DIR", help="store each one's .php, .out and .diff")
    group.add_argument("--failures-to", type=Path, metavar="FILE", help="write their names, for --from")
    group.add_argument("--known-failures", type=Path, metavar="FILE",
                       help="succeed only if the tests that fail are exactly those that FILE lists")
    modes = group.add_mutually_exclusive_group()
    modes.add_argument("--shrink", action="store_true", help="remove the tests that pass from that list")
    modes.add_argument("--skip-known", action="store_true", help="do not run the tests on that list")
    modes.add_argument("--create-known-failures", action="store_true",
                       help="start that list, which must not exist, with the failures of this run")

    options = parser.parse_intermixed_args(arguments)
    if options.jobs < 1 or not options.timeout > 0:
        parser.error("-j and --timeout must be positive")
    if (options.shrink or options.skip_known or options.create_known_failures) and not options.known_failures:
        parser.error("--shrink, --skip-known and --create-known-failures need --known-failures FILE")
    if options.create_known_failures and options.known_failures.exists():
        parser.error(f"{options.known_failures} exists, and the list only shrinks")
    if options.root and not options.root.is_dir():
        parser.error(f"{options.root} is not a folder")
    if not options.cgi_binary and (sibling := shutil.which(f"{options.binary}-cgi")):
        options.cgi_binary = Path(sibling)
    return options


def _program(name: str) -> Path:
    path = shutil.which(name)
    if path is None:
        raise argparse.ArgumentTypeError(f"{name} is not an executable file")
    return Path(os.path.abspath(path))


def _setting(text: str) -> Setting:
    name, equals, value = text.partition("=")
    return name, value if equals else "1"
