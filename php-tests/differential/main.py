"""The command line of php-tests/compare-tiers."""

import argparse
import os
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .generator import generate

ROOT = Path(__file__).resolve().parents[2]
TIMEOUT_SECONDS = 60


def settings_for(seed: int) -> list[str]:
    """Varies how much the JIT has seen before it compiles, and whether it is made to exit."""
    return [
        "phorc.jit=eager",
        "phorc.jit_verify=1",
        f"phorc.jit_warmup={[0, 1, 2, 3, 9][seed % 5]}",
        f"phorc.jit_stress={[0, 0, 37][seed % 3]}",
    ]


def run(binary: str, script: Path, settings: list[str]) -> bytes:
    command = [binary, "-n", *(f"-d{setting}" for setting in settings), str(script)]
    try:
        done = subprocess.run(
            command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=TIMEOUT_SECONDS
        )
    except subprocess.TimeoutExpired:
        return f"timed out with {settings}".encode()
    # Two runs that both end in a signal must not count as agreeing.
    return done.stdout + f"\nexit {done.returncode} {settings if done.returncode < 0 else ''}".encode()


def differs(options: argparse.Namespace, folder: Path, seed: int) -> bool:
    script = folder / f"{seed}.php"
    script.write_text(generate(seed))
    expected = run(options.reference or options.binary, script, ["phorc.jit=off"])
    settings = ["phorc.jit=off"] if options.reference else settings_for(seed)
    is_different = run(options.binary, script, settings) != expected
    script.unlink()
    if is_different:
        print(f"seed {seed} differs with -d {' -d '.join(settings)}", flush=True)
    return is_different


def main() -> int:
    parser = argparse.ArgumentParser(
        description="Compares the JIT with the interpreter on generated programs."
    )
    parser.add_argument("--binary", default=str(ROOT / "build/bin/phorc"))
    parser.add_argument(
        "--reference", metavar="PHP", help="compare the interpreter with this program instead"
    )
    parser.add_argument("--first", type=int, default=0, metavar="SEED")
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("-j", "--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--show", type=int, metavar="SEED", help="print one program")
    options = parser.parse_args()
    if options.show is not None:
        print(generate(options.show), end="")
        return 0
    seeds = range(options.first, options.first + options.count)
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(options.jobs) as pool:
        failed = sum(pool.map(lambda seed: differs(options, Path(folder), seed), seeds))
    print(f"{options.count - failed} passed, {failed} failed")
    return 1 if failed else 0
