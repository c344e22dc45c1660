"""The list of tests that are allowed to fail. It only shrinks."""

from pathlib import Path

from .selection import UsageError, read_list, write_list

_HEADING = """\
# Tests that phorc does not pass yet. The list only shrinks: `php-tests/run --shrink` removes those
# that pass, and none is added.
"""


def load(path: Path) -> set[str]:
    if not path.is_file():
        raise UsageError(f"{path} does not exist; --create-known-failures starts the list")
    return set(read_list(path))


def save(path: Path, names: set[str]) -> None:
    write_list(path, names, _HEADING)
