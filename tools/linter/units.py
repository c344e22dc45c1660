"""The release build's translation units, and the files that each reads."""

import functools
import json
import os
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from .sources import PROJECT, is_header

BUILD = PROJECT / "build"


@dataclass(frozen=True)
class Unit:
    source: Path
    entry: dict[str, str]  # From compile_commands.json.
    inputs: frozenset[str]  # The source and every header that it includes, system headers too.


def build(*targets: str) -> None:
    subprocess.run([PROJECT / "tools/build", "release", *targets], stdout=subprocess.DEVNULL, check=True)


def units_for(files: list[Path], jobs: int) -> list[Unit]:
    """The units that cover `files`: each built source, and for each header some source that includes it."""
    build("build.ninja")
    entries = {
        Path(entry["file"]).resolve(): entry for entry in _database()
        if not Path(entry["file"]).resolve().is_relative_to(BUILD.resolve())
    }
    headers = [file for file in files if is_header(file)]
    sources = entries.keys() & files
    candidates = _scan({source: entries[source] for source in (entries if headers else sources)}, jobs)
    units = [unit for unit in candidates if unit.source in sources]
    for header in headers:
        if not any(str(header) in unit.inputs for unit in units):
            includers = [unit for unit in candidates if str(header) in unit.inputs]
            includers.sort(key=lambda unit: (unit.source.stem != header.stem, len(unit.inputs)))
            units += includers[:1]
    return units


def _database() -> list[dict[str, str]]:
    path = BUILD / "compile_commands.json"
    entries: list[dict[str, str]] = json.loads(path.read_text()) if path.exists() else []
    return entries


def _scan(entries: dict[Path, dict[str, str]], jobs: int) -> list[Unit]:
    if not entries:
        return []
    with tempfile.NamedTemporaryFile("w", suffix=".json") as database:
        json.dump(list(entries.values()), database)
        database.flush()
        command = ["clang-scan-deps-22", f"-compilation-database={database.name}", "-j", str(jobs),
                   "-format=experimental-full"]
        scan = subprocess.run(command, capture_output=True, text=True, check=False)
        if scan.returncode != 0:  # Generated headers may not exist yet.
            build()
            scan = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True)

    units = []
    for translation_unit in json.loads(scan.stdout)["translation-units"]:
        scanned = translation_unit["commands"][0]
        source = Path(scanned["input-file"]).resolve()
        units.append(Unit(source, entries[source], frozenset(map(_canonical, scanned["file-deps"]))))
    return sorted(units, key=lambda unit: unit.source)


@functools.cache
def _canonical(path: str) -> str:
    return os.path.realpath(path)
