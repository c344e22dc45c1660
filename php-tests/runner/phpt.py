"""The .phpt file format."""

import os
import re
import tempfile
from dataclasses import dataclass
from pathlib import Path

_HEADER = re.compile(rb"^--([A-Z_]+)--[^\n]*(?:\n|\Z)", re.MULTILINE)
_DONE_MARKER = re.compile(rb"^===DONE===\s*?(?:\n|\Z)", re.MULTILINE)

EXPECTATIONS = ("EXPECT", "EXPECTF", "EXPECTREGEX")
_CGI_SECTIONS = ("GET", "POST", "POST_RAW", "GZIP_POST", "DEFLATE_POST", "PUT", "COOKIE", "CGI",
                 "EXPECTHEADERS")
_EXTERNAL_SECTIONS = tuple(f"{name}_EXTERNAL" for name in ("FILE", *EXPECTATIONS))
_KNOWN_SECTIONS = frozenset((
    "TEST", "DESCRIPTION", "CREDITS", "WHITESPACE_SENSITIVE", "FLAKY", "XLEAK", "FILE", "FILEEOF", "INI",
    "ARGS", "ENV", "STDIN", "SKIPIF", "EXTENSIONS", "CLEAN", "XFAIL", "CONFLICTS", "CAPTURE_STDIO",
    *EXPECTATIONS, *_CGI_SECTIONS, *_EXTERNAL_SECTIONS,
))

Setting = tuple[str, str]


class MalformedTest(Exception):
    """The file does not describe a test that can be run."""


@dataclass(frozen=True)
class Test:
    """A parsed test. Its sections include FILE and exactly one of EXPECTATIONS."""

    name: str  # The path from the root.
    sections: dict[str, bytes]

    @property
    def folder(self) -> str:
        return os.path.dirname(self.name)

    @property
    def title(self) -> str:
        return " ".join(self.sections["TEST"].decode(errors="replace").split())

    @property
    def expectation_kind(self) -> str:
        return next(kind for kind in EXPECTATIONS if kind in self.sections)

    @property
    def needs_cgi(self) -> bool:
        return any(name in self.sections for name in _CGI_SECTIONS)

    @property
    def code(self) -> bytes:
        """Everything that the test executes, and the settings that it does so with."""
        return b"\n".join(self.sections.get(name, b"") for name in ("SKIPIF", "INI", "FILE", "CLEAN"))

    def text(self, section: str) -> str:
        return os.fsdecode(self.sections.get(section, b"")).strip()

    def words(self, section: str) -> list[str]:
        """The entries of a list section such as EXTENSIONS, without comments."""
        return re.sub(r"#.*", "", self.text(section)).split()

    def assignments(self, section: str, folder: Path) -> list[Setting]:
        """The name=value lines of INI or ENV, for a test that runs in `folder`."""
        text = self.text(section).replace("{PWD}", str(folder)).replace("{TMP}", tempfile.gettempdir())
        lines = (line.partition("=") for line in text.split("\n"))
        return [(name.strip(), value.strip()) for name, equals, value in lines if equals and name.strip()]


def split_sections(source: bytes) -> dict[str, bytes]:
    preamble, *parts = _HEADER.split(source)
    if preamble or parts[:1] != [b"TEST"]:
        raise MalformedTest("the file must start with --TEST--")
    sections: dict[str, bytes] = {}
    for header, body in zip(parts[::2], parts[1::2]):
        name = header.decode()
        if name not in _KNOWN_SECTIONS:
            raise MalformedTest(f"unknown section --{name}--")
        if sections.get(name):
            raise MalformedTest(f"duplicate section --{name}--")
        sections[name] = body
    return sections


def load_test(root: Path, name: str) -> Test:
    path = root / name
    sections = split_sections(_read(path))
    if "FILEEOF" in sections:
        sections["FILE"] = sections.pop("FILEEOF").rstrip(b"\r\n")
    if done := _DONE_MARKER.search(sections.get("FILE", b"")):
        sections["FILE"] = sections["FILE"][:done.end()]
    for external in _EXTERNAL_SECTIONS:
        if external in sections:
            file_name = os.fsdecode(sections.pop(external).strip())
            sections[external.removesuffix("_EXTERNAL")] = _read(path.parent / file_name)

    if "FILE" not in sections:
        raise MalformedTest("missing section --FILE--")
    if sum(kind in sections for kind in EXPECTATIONS) != 1:
        raise MalformedTest("needs exactly one of --EXPECT--, --EXPECTF-- and --EXPECTREGEX--")
    return Test(name, sections)


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise MalformedTest(f"cannot read {path.name}: {error.strerror}") from error
