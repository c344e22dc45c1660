"""The project's source files, by language."""

import os
import subprocess
from dataclasses import dataclass, field
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]


class LintError(Exception):
    """The linters cannot run."""


@dataclass
class Sources:
    cpp: list[Path] = field(default_factory=list)
    shell: list[Path] = field(default_factory=list)
    python: list[Path] = field(default_factory=list)


def is_header(file: Path) -> bool:
    return file.suffix in (".h", ".hpp")


def find_sources(paths: list[Path]) -> Sources:
    """The files that git does not ignore, in or below `paths`; with none, in the whole project."""
    for path in paths:
        if not path.exists() or not path.is_relative_to(PROJECT):
            raise LintError(f"{path} is not a file or folder of the project")
    sources = Sources()
    for file in _project_files():
        if not file.is_file() or (paths and not any(file.is_relative_to(path) for path in paths)):
            continue
        interpreter = b"" if file.suffix else _shebang(file)
        if file.suffix in (".cpp", ".c") or is_header(file):
            sources.cpp.append(file)
        elif file.suffix == ".sh" or interpreter.endswith(b"sh"):
            sources.shell.append(file)
        elif file.suffix == ".py" or b"python" in interpreter:
            sources.python.append(file)
    return sources


def _project_files() -> list[Path]:
    if (PROJECT / ".git").exists():
        listing = subprocess.check_output(
            ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], cwd=PROJECT)
        return sorted({PROJECT / os.fsdecode(name) for name in listing.split(b"\0") if name})
    # An unpacked archive has only build folders to leave out.
    folders = [path for path in PROJECT.iterdir() if path.name.split("-")[0] != "build"]
    return sorted(file for folder in folders for file in folder.rglob("*"))


def _shebang(file: Path) -> bytes:
    with file.open("rb") as stream:
        line = stream.readline(100).strip()
    return line if line.startswith(b"#!") else b""
