"""The request that a test's CGI sections describe, and the check of the response's headers."""

import gzip
import os
import re
import zlib
from pathlib import Path

from .phpt import Test

_CONTENT_TYPE = re.compile(rb"^Content-Type:(.*)\n?", re.IGNORECASE | re.MULTILINE)
_END_OF_HEADERS = re.compile(rb"\r?\n\r?\n")


def build_request(test: Test, script: Path) -> tuple[dict[str, str], bytes]:
    """The CGI variables and the request body."""
    variables = {
        "REDIRECT_STATUS": "1",
        "REQUEST_METHOD": "GET",
        "SCRIPT_FILENAME": str(script),
        "PATH_TRANSLATED": str(script),
        "QUERY_STRING": test.text("GET"),
        "HTTP_COOKIE": test.text("COOKIE"),
    }
    body = _build_body(test.sections, variables)
    if variables["REQUEST_METHOD"] != "GET":
        variables["CONTENT_LENGTH"] = str(len(body))
    return {name: value for name, value in variables.items() if value}, body


def _build_body(sections: dict[str, bytes], variables: dict[str, str]) -> bytes:
    """Returns the body, and adds the variables that describe it."""
    for section, method in (("POST_RAW", "POST"), ("PUT", "PUT")):
        if body := sections.get(section, b"").strip():
            variables["REQUEST_METHOD"] = method
            if header := _CONTENT_TYPE.search(body):
                variables["CONTENT_TYPE"] = os.fsdecode(header[1].strip())
                body = body[:header.start()] + body[header.end():]
            return body
    for section in ("POST", "GZIP_POST", "DEFLATE_POST"):
        if body := sections.get(section, b"").strip():
            variables.update(REQUEST_METHOD="POST", CONTENT_TYPE="application/x-www-form-urlencoded")
            if section == "POST":
                return body
            variables["HTTP_CONTENT_ENCODING"] = section.removesuffix("_POST").lower()
            return gzip.compress(body) if section == "GZIP_POST" else zlib.compress(body)
    return sections.get("STDIN", b"")


def split_response(response: bytes) -> tuple[bytes, bytes]:
    """The headers and the body."""
    *headers, body = _END_OF_HEADERS.split(response, maxsplit=1)
    return b"".join(headers), body


def missing_headers(test: Test, headers: bytes) -> list[str]:
    """The lines of EXPECTHEADERS that the response lacks."""
    sent = _header_lines(headers)
    return [line for line in _header_lines(test.sections.get("EXPECTHEADERS", b"")) if line not in sent]


def _header_lines(text: bytes) -> list[str]:
    fields = (os.fsdecode(line).partition(":") for line in text.splitlines())
    return [f"{name.strip()}: {value.strip()}" for name, colon, value in fields if colon]
