"""Finds the tests that the command line asks for."""

import glob
import os
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]


class UsageError(Exception):
    """The command line asks for something that cannot be done."""


def is_corpus(root: Path) -> bool:
    """A corpus is a sample of PHP's test suite, every test of which is known to run and pass on PHP."""
    return (root / "tests.txt").is_file()


def infer_root(paths: list[str]) -> Path:
    """The corpus or project that holds the first path, or else that path's own folder."""
    if not paths:
        return PROJECT
    path = Path(paths[0]).resolve()
    for folder in (path, *path.parents):
        if folder == PROJECT or is_corpus(folder):
            return folder
    if not path.exists():
        return PROJECT
    return path if path.is_dir() else path.parent


def all_tests(root: Path) -> set[str]:
    folders = [root / "php-tests", *root.glob("extensions/*/tests")] if root == PROJECT else [root]
    return {name for folder in folders for name in _tests_under(root, folder)}


def matching_tests(root: Path, pattern: str) -> set[str]:
    """The tests that a file, folder or glob names, from the root or else from the working directory."""
    paths = [root / pattern] if (root / pattern).exists() else []
    paths = paths or [root / match for match in glob.glob(pattern, root_dir=root, recursive=True)]
    paths = paths or [Path(match).resolve() for match in glob.glob(pattern, recursive=True)]
    names = {name for path in paths for name in _tests_under(root, path)}
    if not names:
        raise UsageError(f"no tests match {pattern} under {root}")
    return names


def _tests_under(root: Path, path: Path) -> list[str]:
    name = os.path.relpath(path, root)
    if name.split("/")[0] == "..":
        return []
    if path.is_file():
        return [name] if path.suffix == ".phpt" else []
    tests = glob.glob("**/*.phpt", root_dir=path, recursive=True)
    return [os.path.normpath(os.path.join(name, test)) for test in tests]


def read_list(path: Path) -> list[str]:
    """The names in a file that has one a line. Lines that start with # are comments."""
    lines = (line.strip() for line in path.read_text().splitlines())
    return [line for line in lines if line and not line.startswith("#")]


def write_list(path: Path, names: set[str], heading: str = "") -> None:
    path.write_text(heading + "".join(f"{name}\n" for name in sorted(names)))
