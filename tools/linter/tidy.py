"""clang-tidy in parallel, skipping the units that were clean with the very same inputs."""

import functools
import hashlib
import os
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .sources import PROJECT, is_header
from .units import BUILD, Unit, units_for

_COMMAND = ["clang-tidy-22", "--quiet", "-p", str(BUILD)]
_CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "phorc-lint"
_START_OF_FINDING = re.compile(r"^(?=\S+:\d+:\d+: (?:warning|error): )", re.MULTILINE)
_WARNING_COUNT = re.compile(r"^\d+ (?:warning|error).* generated\.\n", re.MULTILINE)


def check(files: list[Path], jobs: int) -> bool:
    units = units_for(files, jobs)
    version = subprocess.check_output([_COMMAND[0], "--version"], text=True)
    _CACHE.mkdir(parents=True, exist_ok=True)
    stamps = [(unit, _CACHE / _key(unit, version)) for unit in units]
    stale = [(unit, stamp) for unit, stamp in stamps if not stamp.exists()]
    print(f"{len(stale)} to check, {len(units) - len(stale)} unchanged", flush=True)

    unbuilt = {file for file in files if not is_header(file)} - {unit.source for unit in units}
    for file in sorted(unbuilt):
        print(f"{file}: error: no CMake target builds this file")

    clean = not unbuilt
    reported: set[str] = set()  # A finding in a header comes from every unit that includes it.
    pool = ThreadPoolExecutor(jobs)
    try:
        for (_, stamp), run in zip(stale, pool.map(_run, (unit for unit, _ in stale))):
            if run.returncode == 0:
                stamp.touch()
                continue
            clean = False
            for finding in _START_OF_FINDING.split(_WARNING_COUNT.sub("", run.stdout)):
                if finding not in reported:
                    reported.add(finding)
                    print(finding, end="", flush=True)
    finally:
        pool.shutdown(cancel_futures=True)
    return clean


def _run(unit: Unit) -> subprocess.CompletedProcess[str]:
    return subprocess.run([*_COMMAND, str(unit.source)], stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          text=True, errors="replace", check=False)


def _key(unit: Unit, version: str) -> str:
    """Covers all that decides the result, except the checkout's location, so that checkouts share results."""
    configs = (folder / ".clang-tidy" for folder in unit.source.parents if folder.is_relative_to(PROJECT))
    paths = [*unit.inputs, *(str(config) for config in configs if config.exists())]
    facts = [version, *_COMMAND, unit.entry["command"], *(f"{path} {_digest(path)}" for path in paths)]
    portable = sorted(fact.replace(str(PROJECT), "") for fact in facts)
    return hashlib.sha256("\n".join(portable).encode()).hexdigest()


@functools.cache
def _digest(path: str) -> str:
    return hashlib.sha256(Path(path).read_bytes()).hexdigest()
