"""What became of a test."""

from dataclasses import dataclass
from enum import Enum

from .diff import unified_diff
from .expectation import normalize
from .phpt import Test


class Status(Enum):
    PASS = "passed"
    FAIL = "failed"
    SIGNAL = "ended by a signal"
    TIMEOUT = "timed out"
    SKIP = "skipped"
    XFAIL = "failed as marked"

    @property
    def is_failure(self) -> bool:
        return self in (Status.FAIL, Status.SIGNAL, Status.TIMEOUT)


@dataclass(frozen=True)
class Result:
    name: str
    status: Status
    reason: str = ""  # Empty when the output tells all.
    test: Test | None = None  # None when the file is malformed.
    output: bytes | None = None  # Normalized; None when the script did not run.

    def diff(self) -> str:
        if self.test is None or self.output is None:
            return ""
        kind = self.test.expectation_kind
        return unified_diff(kind, normalize(self.test.sections[kind]), self.output)
