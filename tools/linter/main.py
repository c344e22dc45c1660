"""The command line, and the list of linters."""

import argparse
import os
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

from . import tidy, units
from .sources import PROJECT, LintError, find_sources

Check = Callable[[list[Path]], bool]


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="tools/lint", description="Runs clang-format, shellcheck, flake8, mypy and clang-tidy.")
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH",
                        help="files or folders (default: the whole project)")
    parser.add_argument("--fix", action="store_true", help="reformat the C++ instead of checking its format")
    parser.add_argument("--no-tidy", action="store_true", help="leave out clang-tidy, the only slow linter")
    parser.add_argument("-j", dest="jobs", type=int, default=len(os.sched_getaffinity(0)), metavar="N",
                        help="how many clang-tidy processes run at once (default: one a core)")
    options = parser.parse_intermixed_args()
    if options.jobs < 1:
        parser.error("-j must be positive")
    try:
        failed = _lint(options)
    except (LintError, OSError, subprocess.CalledProcessError) as error:
        print(f"tools/lint: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    print(f"Failed: {', '.join(failed)}" if failed else "No findings.")
    return 1 if failed else 0


def _lint(options: argparse.Namespace) -> list[str]:
    """Returns the names of the linters that found something."""
    subprocess.run([PROJECT / "tools/install-packages"], check=True)
    sources = find_sources([path.resolve() for path in options.paths])
    if not options.paths and not options.no_tidy:
        units.build()  # Brings generated headers up to date.

    format_mode = ["-i"] if options.fix else ["--dry-run", "--Werror"]
    typed = [file for file in sources.python if "tests" not in file.relative_to(PROJECT).parts]
    linters: list[tuple[str, Check, list[Path]]] = [
        ("clang-format", partial(_run, ["clang-format-22", *format_mode]), sources.cpp),
        ("shellcheck", partial(_run, ["shellcheck"]), sources.shell),
        ("flake8", partial(_run, ["/usr/bin/flake8"]), sources.python),
        ("mypy", _check_types, typed),
        ("clang-tidy", partial(tidy.check, jobs=options.jobs), [] if options.no_tidy else sources.cpp),
    ]
    failed = []
    for name, check, files in linters:
        if files:
            print(f"== {name}", flush=True)
            if not check(files):
                failed.append(name)
    return failed


def _run(command: list[str], files: list[Path]) -> bool:
    names = [str(file.relative_to(PROJECT)) for file in files]
    return subprocess.run([*command, *names], cwd=PROJECT, check=False).returncode == 0


def _check_types(files: list[Path]) -> bool:
    # A script imports from its own folder.
    search_path = os.pathsep.join(sorted({str(file.parent) for file in files if not file.suffix}))
    mypy = ["/usr/bin/mypy", "--strict", "--scripts-are-modules", "--no-error-summary"]
    return _run(["env", f"MYPYPATH={search_path}", *mypy], files)
