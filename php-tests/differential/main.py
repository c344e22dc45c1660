"""The command line of php-tests/compare-tiers."""

import argparse
import os
import subprocess
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from .generator import END_MARK, generate

ROOT = Path(__file__).resolve().parents[2]
TIMEOUT_SECONDS = 120
POLICIES = ["targeted", "targeted", "call_sites", "param_usage", "simplified", "phpdoc", "none"]


def settings_for(number: int) -> list[str]:
    """Varies how much the JIT has seen before it compiles, and whether it is made to exit."""
    return [
        "phorc.jit=eager",
        f"phorc.jit_verify={number % 2}",
        f"phorc.jit_warmup={[0, 1, 2, 3, 9][number % 5]}",
        f"phorc.jit_stress={[0, 0, 37][number % 3]}",
        f"phorc.jit_clone_policy={POLICIES[number % 7]}",
    ]


def run(binary: str, script: Path, settings: list[str]) -> bytes:
    command = [binary, "-n", "-dphorc.language=8.2", *(f"-d{setting}" for setting in settings), str(script)]
    try:
        done = subprocess.run(
            command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=TIMEOUT_SECONDS
        )
    except subprocess.TimeoutExpired:
        return b"timed out"
    return done.stdout + f"exit {done.returncode}".encode()


def count_agreeing(options: argparse.Namespace, folder: Path, seeds: range) -> int:
    """How many of the programs ran to their end, with the same output in both runs."""
    script = folder / f"{seeds.start}.php"
    script.write_text(generate(seeds, options.small))
    settings = ["phorc.jit=off"] if options.reference else settings_for(seeds.start // options.batch)
    settings += options.settings
    expected = run(options.reference or options.binary, script, ["phorc.jit=off"]).split(END_MARK.encode())
    actual = run(options.binary, script, settings).split(END_MARK.encode())
    script.unlink()
    if actual == expected and len(actual) == len(seeds) + 1:
        return len(seeds)
    agreeing = min(len(os.path.commonprefix([actual[:-1], expected[:-1]])), len(seeds) - 1)
    print(f"seed {seeds[agreeing]} of {seeds} differs with -d {' -d '.join(settings)}", flush=True)
    return agreeing


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description="Compares the JIT with the interpreter on generated programs."
    )
    parser.add_argument("--binary", default=str(ROOT / "build/bin/phorc"))
    parser.add_argument(
        "--reference", metavar="PHP", help="compare the interpreter with this program instead"
    )
    parser.add_argument("--first", type=int, default=0, metavar="SEED")
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--batch", type=int, default=1, metavar="N", help="programs for each process")
    parser.add_argument("--small", action="store_true", help="one function without nested loops a program")
    parser.add_argument("-d", dest="settings", action="append", default=[], metavar="NAME=VALUE")
    parser.add_argument("-j", "--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--show", action="store_true", help="print the programs as one script")
    options = parser.parse_args()
    if options.batch < 1:
        parser.error("--batch must be positive")
    return options


def main() -> int:
    options = parse_options()
    seeds = range(options.first, options.first + options.count)
    if options.show:
        print(generate(seeds, options.small), end="")
        return 0
    batches = [seeds[start:][: options.batch] for start in range(0, len(seeds), options.batch)]
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(options.jobs) as pool:
        passed = sum(pool.map(partial(count_agreeing, options, Path(folder)), batches))
    print(f"{passed} passed, {len(seeds) - passed} failed")
    return 0 if passed == len(seeds) else 1
