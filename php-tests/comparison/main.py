"""Runs a corpus's scripts on the real PHP, whose outputs it keeps, and on phorc, and compares them."""

import argparse
import difflib
import hashlib
import json
import os
import shutil
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from runner import process, selection
from runner.binary import Binary
from runner.phpt import Test, load_test

BATCH_SIZE = 300
TIMEOUT = 20


@dataclass(frozen=True)
class Job:
    name: str
    arguments: list[str]
    output: Path  # Of the real PHP.

    @property
    def mark(self) -> Path:
        """Left behind if the real PHP crashed or hung."""
        return Path(f"{self.output}.started")


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description="Prints the share of a corpus's scripts whose output is the same here and on the real "
        "PHP of a level, and fails if it is too low. Scripts that the real PHP cannot finish are left out.")
    parser.add_argument("paths", nargs="*", default=["Zend"], metavar="PATH", help="default: Zend")
    parser.add_argument("--root", type=Path, default=selection.PROJECT.parent / "shared/phpt")
    parser.add_argument("--level", default="8.5", choices=["8.3", "8.4", "8.5"])
    parser.add_argument("--binary", type=Path, default=selection.PROJECT / "build/bin/phorc")
    parser.add_argument("--npm-folder", type=Path, required=True, metavar="DIR",
                        help="where `npm install @php-wasm/cli` was run")
    parser.add_argument("--cache", type=Path, default=Path(tempfile.gettempdir()) / "phorc-compare-level",
                        metavar="DIR", help="keeps the scripts and the real PHP's outputs")
    parser.add_argument("-d", dest="settings", action="append", default=[], metavar="NAME=VALUE",
                        help="a setting for phorc")
    parser.add_argument("--diff", action="store_true", help="print how the outputs differ")
    parser.add_argument("--minimum", type=float, default=95, metavar="PERCENT")
    return parser.parse_args()


def make_job(test: Test, tree: Path, outputs: Path) -> Job:
    script = (tree / test.name).with_suffix(".php")
    script.write_bytes(test.sections["FILE"])
    settings = test.assignments("INI", tree / test.folder)
    arguments = [*Binary(Path("php"), None, []).cli_command(settings)[1:], "-f", str(script)]
    digest = hashlib.sha256(json.dumps(arguments).encode() + test.sections["FILE"]).hexdigest()
    return Job(test.name, arguments, outputs / digest)


def run_batch(jobs: list[Job], options: argparse.Namespace, tree: Path) -> None:
    """Ends with the last job, or with one that crashes or hangs."""
    listing = options.cache / "jobs.json"
    listing.write_text(json.dumps([{"arguments": job.arguments, "output": str(job.output)} for job in jobs]))
    command = ["node", Path(__file__).with_name("reference.mjs"), options.npm_folder.resolve(), options.level,
               listing]
    with subprocess.Popen(command, cwd=tree, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL) as node:
        started = time.time()
        while node.poll() is None:
            time.sleep(0.5)
            if time.time() - max(started, jobs[0].output.parent.stat().st_mtime) > TIMEOUT:
                node.kill()
    if not jobs[0].output.exists() and not jobs[0].mark.exists():
        raise SystemExit(f"the real PHP does not start: is @php-wasm/cli installed in {options.npm_folder}?")


def difference(job: Job, options: argparse.Namespace, tree: Path) -> str:
    settings = [f"-d{setting}" for setting in (f"phorc.language={options.level}", *options.settings)]
    completion = process.run([str(options.binary.resolve()), *settings, *job.arguments], folder=tree,
                             environment=dict(os.environ), timeout=TIMEOUT, captured=["STDIN", "STDOUT"])
    theirs, ours = job.output.read_bytes(), bytes(completion.output)
    if completion.signal:
        return f"ended by signal {completion.signal}"
    if theirs == ours:
        return ""
    wanted, given = (output.decode(errors="backslashreplace").split("\n") for output in (theirs, ours))
    return "\n".join(list(difflib.unified_diff(wanted, given, n=0, lineterm=""))[2:]) or "differs"


def main() -> int:
    options = parse_options()
    root, tree, outputs = options.root.resolve(), options.cache / "tree", options.cache / options.level
    outputs.mkdir(parents=True, exist_ok=True)
    names = sorted({name for path in options.paths for name in selection.matching_tests(root, path)})
    tests = [test for test in (load_test(root, name) for name in names) if not test.needs_cgi]
    for folder in {test.folder for test in tests}:
        if not (tree / folder / ".copied").exists():
            shutil.copytree(root / folder, tree / folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
            (tree / folder).chmod(0o755)  # Some scripts write beside themselves.
            (tree / folder / ".copied").touch()
    jobs = [make_job(test, tree, outputs) for test in tests]
    while waiting := [job for job in jobs if not job.output.exists() and not job.mark.exists()]:
        run_batch(waiting[:BATCH_SIZE], options, tree)

    answered = [job for job in jobs if job.output.exists()]
    with ThreadPoolExecutor(2) as pool:
        differences = list(pool.map(lambda job: difference(job, options, tree), answered))
    for job, text in zip(answered, differences):
        if text:
            print(f"DIFFERS {job.name}" + (f"\n{text}" if options.diff else ""))
    share = 100 * differences.count("") / max(len(answered), 1)
    print(f"{differences.count('')} of {len(answered)} scripts give the same output as PHP {options.level} "
          f"({share:.1f}%); {len(names) - len(answered)} left out")
    return 0 if share >= options.minimum else 1
