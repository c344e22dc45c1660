"""Shows how output differs from an expectation, leaving out lines that a placeholder accounts for."""

import difflib

from .expectation import Format
from .phpt import MalformedTest

# Bounds on the work: difflib is quadratic, and a failing test may print without end.
_MAX_EXTRA_LINES = 1000
_LOOKAHEAD = 50


def unified_diff(kind: str, expected: bytes, output: bytes) -> str:
    wanted = expected.split(b"\n")
    actual = output.split(b"\n")[:len(wanted) + _MAX_EXTRA_LINES]
    if kind == "EXPECTF":
        _fill_in_placeholders(wanted, actual)
    lines = difflib.unified_diff(_printable(wanted), _printable(actual), "expected", "actual", lineterm="")
    return "".join(f"{line}\n" for line in lines)


def _fill_in_placeholders(wanted: list[bytes], actual: list[bytes]) -> None:
    """Replaces each wanted line with the actual line that it matches, if one stands in its place."""
    for tag, first, last, cursor, end in difflib.SequenceMatcher(None, wanted, actual).get_opcodes():
        if tag != "replace":
            continue
        for index in range(first, last):
            for candidate in range(cursor, min(end, cursor + _LOOKAHEAD)):
                if _line_matches(wanted[index], actual[candidate]):
                    wanted[index] = actual[candidate]
                    cursor = candidate + 1
                    break


def _line_matches(wanted: bytes, actual: bytes) -> bool:
    try:
        return Format(wanted).matches(actual)
    except MalformedTest:  # A %r that spans lines pairs up wrongly within one line.
        return False


def _printable(lines: list[bytes]) -> list[str]:
    escapes = {code: f"\\x{code:02x}" for code in range(32) if chr(code) != "\t"}
    return [line.decode(errors="backslashreplace").translate(escapes) for line in lines]
