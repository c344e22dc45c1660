"""The command line of php-tests/run-applications."""

import argparse
import difflib
import os
import shutil
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from .checks import BY_PHP, HERE, Check, all_checks

ROOT = HERE.parents[1]
TIMEOUT_SECONDS = 600
SHOWN_LINES = 40
MODES = {
    "off": ["-dphorc.jit=off"],
    "on": ["-dphorc.jit=on"],
    "eager": ["-dphorc.jit=eager", "-dphorc.jit_quick=1"],
}


@dataclass
class Verdict:
    passed: bool
    text: str


def transcript(check: Check, program: list[str], reference: str) -> str:
    """What the check's commands print and write, in a fresh copy of the sample projects."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch).resolve()
        shutil.copytree(HERE / "projects", folder, dirs_exist_ok=True)
        environment = {"PATH": os.environ["PATH"], "HOME": str(folder), "PHORC_LANGUAGE": "8.2",
                       **check.environment}
        text = ""
        for arguments in check.commands:
            command = [reference, *arguments[1:]] if arguments[0] == BY_PHP else [*program, *arguments]
            try:
                done = subprocess.run(
                    command, cwd=folder / check.project, env=environment,
                    stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                    timeout=TIMEOUT_SECONDS)
            except subprocess.TimeoutExpired:
                return f"{text}timed out\n"
            text += f"{done.stdout.decode(errors='backslashreplace')}exit {done.returncode}\n"
        for pattern in check.products:
            for file in sorted((folder / check.project).glob(pattern)):
                text += f"== {file.relative_to(folder)}\n{file.read_text()}\n"
        return check.without_noise(text.replace(str(folder), "SCRATCH"))


def judge(options: argparse.Namespace, expected: dict[str, str], run: tuple[Check, str]) -> Verdict:
    check, mode = run
    start = time.monotonic()
    with tempfile.TemporaryDirectory() as cache:
        program = [options.binary, f"-dphorc.cache_dir={cache}", *MODES[mode]]
        actual = transcript(check, program, options.reference)
        if actual == expected[check.name] and mode != "off":
            actual = transcript(check, program, options.reference)
    title = f"{check.name}, JIT {mode} ({time.monotonic() - start:.1f} s)"
    if absent := [mark for mark in check.landmarks if mark not in expected[check.name]]:
        return Verdict(False, f"FAIL {title}: PHP's own output lacks {absent}\n{expected[check.name]}")
    if actual == expected[check.name]:
        return Verdict(True, f"ok   {title}")
    lines = difflib.unified_diff(
        expected[check.name].splitlines(), actual.splitlines(), "PHP", "phorc", lineterm="")
    return Verdict(False, "\n".join([f"FAIL {title}", *list(lines)[:SHOWN_LINES]]))


def find_program(name: str) -> str:
    path = shutil.which(name)
    if not path:
        raise argparse.ArgumentTypeError(f"{name} is not a program")
    return os.path.abspath(path)


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description="Runs real programs under PHP, and under phorc in each JIT mode, cold and warm."
    )
    parser.add_argument("names", nargs="*", metavar="CHECK", help="default: all of them")
    parser.add_argument("--binary", type=find_program, default=str(ROOT / "build/bin/phorc"))
    parser.add_argument("--reference", type=find_program, default="php8.2", metavar="PHP")
    parser.add_argument("--jit", action="append", choices=MODES, help="default: each mode")
    parser.add_argument("--workloads", type=Path, default=ROOT.parent / "shared/apps", metavar="FOLDER",
                        help="scripts that take a scale and print a digest; left out if it is missing")
    parser.add_argument("-j", "--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()
    checks = {check.name: check for check in all_checks(options.workloads.resolve())}
    if unknown := [name for name in options.names if name not in checks]:
        parser.error(f"no check is named {unknown[0]}; there are: {', '.join(checks)}")
    options.checks = [checks[name] for name in options.names or checks]
    return options


def main() -> int:
    options = parse_options()
    expected = {check.name: transcript(check, [options.reference], options.reference)
                for check in options.checks}
    # The slow runs start first.
    runs = [(check, mode) for mode in reversed(options.jit or list(MODES)) for check in options.checks]
    passed = 0
    with ThreadPoolExecutor(options.jobs) as pool:
        for verdict in pool.map(partial(judge, options, expected), runs):
            print(verdict.text, flush=True)
            passed += verdict.passed
    print(f"{passed} passed, {len(runs) - passed} failed")
    return 0 if passed == len(runs) else 1
