"""Compares a test's output with its EXPECT, EXPECTF or EXPECTREGEX section."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from .phpt import MalformedTest

_PLACEHOLDERS = {
    b"%" + letter: re.compile(pattern, re.DOTALL)
    for letter, pattern in {
        b"e": rb"/",
        b"s": rb"[^\r\n]+",
        b"S": rb"[^\r\n]*",
        b"a": rb".+",
        b"A": rb".*",
        b"w": rb"\s*",
        b"i": rb"[+-]?\d+",
        b"d": rb"\d+",
        b"x": rb"[0-9a-fA-F]+",
        b"f": rb"[+-]?\.?\d+\.?\d*(?:[Ee][+-]?\d+)?",
        b"c": rb".",
        b"0": rb"\x00",
    }.items()
}
_PLACEHOLDER = re.compile(rb"(%r.*?%r|" + b"|".join(_PLACEHOLDERS) + b")", re.DOTALL)


def normalize(text: bytes) -> bytes:
    """Line ends and surrounding blanks (those of PHP's trim) take no part in a comparison."""
    return text.replace(b"\r\n", b"\n").strip(b" \t\n\r\0\v")


def matches(kind: str, expected: bytes, output: bytes) -> bool:
    """Whether `output` meets an expectation of this kind. Both must be normalized."""
    if kind == "EXPECTF":
        return Format(expected).matches(output)
    if kind == "EXPECTREGEX":
        return _compile(expected).fullmatch(output) is not None
    return expected == output


class Format:
    """An EXPECTF text.

    As one regular expression, a long text with many placeholders backtracks exponentially on output
    that is nearly right. This tracks the set of offsets that each step can reach instead.
    """

    def __init__(self, text: bytes) -> None:
        self._prefix, *parts = _PLACEHOLDER.split(text)
        self._steps = [_Step(*pair) for pair in zip(parts[::2], parts[1::2])]

    def matches(self, output: bytes) -> bool:
        offsets = {len(self._prefix)} if output.startswith(self._prefix) else set()
        for step in self._steps:
            if not offsets:
                return False
            offsets = step.advance(output, offsets)
        return len(output) in offsets


@dataclass(frozen=True)
class _Step:
    """A placeholder and the literal text that follows it."""

    placeholder: bytes
    literal: bytes

    def advance(self, output: bytes, offsets: set[int]) -> set[int]:
        if self.placeholder in (b"%a", b"%A"):
            offsets = {min(offsets)}  # Whatever a later start reaches, the first one does too.
        return {end for start in offsets for end in self._ends(output, start)}

    def _ends(self, output: bytes, start: int) -> Iterator[int]:
        pattern = _PLACEHOLDERS.get(self.placeholder)
        if pattern is None:
            pattern = _compile(self.placeholder[2:-2])
            limit = len(output)
        elif longest := pattern.match(output, start):
            limit = longest.end() + len(self.literal)
        else:
            return
        found = output.find(self.literal, start, limit)
        while found >= 0:
            if pattern.fullmatch(output, start, found):
                yield found + len(self.literal)
            found = output.find(self.literal, found + 1, limit)


def _compile(pattern: bytes) -> re.Pattern[bytes]:
    try:
        return re.compile(pattern, re.DOTALL)
    except re.error as error:
        raise MalformedTest(f"bad regular expression: {error}") from error
