"""Prints progress, failures and the summary, and saves what is needed to study a failure."""

import sys
from collections import Counter, defaultdict
from pathlib import Path

from .result import Result, Status

_MAX_DIFF_LINES = 80
_MAX_DIFF_COLUMNS = 400
_SUMMARY_COLUMNS = ("passed", "failed", "signals", "time-outs")


def suite_of(name: str) -> str:
    """Zend/tests/a/b.phpt belongs to Zend, and ext/standard/tests/array/a.phpt to ext/standard/array."""
    folders = name.split("/")[:-1]
    if folders[:3] == ["ext", "standard", "tests"]:
        return "/".join(folders[:2] + folders[3:4])
    if "tests" in folders[1:]:
        return "/".join(folders[:folders.index("tests", 1)])
    return "/".join(folders[:2]) or "."


class Report:
    def __init__(self, total: int, known: set[str], show_diffs: bool, save_folder: Path | None) -> None:
        self.passed: set[str] = set()
        self.failed: set[str] = set()
        self._total = total
        self._known = known
        self._show_diffs = show_diffs
        self._save_folder = save_folder
        self._suites: dict[str, Counter[Status]] = defaultdict(Counter)
        self._counts: Counter[Status] = Counter()
        self._shows_progress = sys.stderr.isatty()

    def add(self, result: Result) -> None:
        self._suites[suite_of(result.name)][result.status] += 1
        self._counts[result.status] += 1
        if result.status is Status.PASS:
            self.passed.add(result.name)
        elif result.status.is_failure:
            self.failed.add(result.name)
            if self._save_folder:
                _save(result, self._save_folder)
            # A crash or a hang deserves attention even in a test that is known to fail.
            if result.name not in self._known or result.status is not Status.FAIL:
                self._print_failure(result)
        self._show_progress(f"{self._counts.total()}/{self._total}, {len(self.failed)} failed")

    @property
    def has_abnormal_end(self) -> bool:
        return self._counts[Status.SIGNAL] + self._counts[Status.TIMEOUT] > 0

    def print_suites(self) -> None:
        self._show_progress("")
        width = max(map(len, ["suite", *self._suites]))
        print(f"\n{'suite':<{width}}" + "".join(f"{column:>11}" for column in _SUMMARY_COLUMNS))
        for suite, counts in sorted(self._suites.items()):
            failed = sum(count for status, count in counts.items() if status.is_failure)
            row = (counts[Status.PASS], failed, counts[Status.SIGNAL], counts[Status.TIMEOUT])
            print(f"{suite:<{width}}" + "".join(f"{count:>11}" for count in row))
        print()

    def print_totals(self) -> None:
        for status in (Status.SKIP, Status.XFAIL, Status.SIGNAL, Status.TIMEOUT):
            if self._counts[status]:
                print(f"{self._counts[status]} {status.value}")
        print(f"{len(self.passed)} passed, {len(self.failed)} failed")

    def _print_failure(self, result: Result) -> None:
        self._show_progress("")
        detail = result.reason or (result.test.title if result.test else "")
        known = " (known)" if result.name in self._known else ""
        print(f"{result.status.name}{known} {result.name}: {detail}")
        if self._show_diffs and not known:
            lines = result.diff().split("\n")[2:-1]
            for line in lines[:_MAX_DIFF_LINES]:
                print(f"    {line[:_MAX_DIFF_COLUMNS]}")
            if len(lines) > _MAX_DIFF_LINES:
                print(f"    ... and {len(lines) - _MAX_DIFF_LINES} more lines")
        sys.stdout.flush()

    def _show_progress(self, text: str) -> None:
        if self._shows_progress:
            print(f"\r\x1b[K{text}", end="", file=sys.stderr, flush=True)


def _save(result: Result, folder: Path) -> None:
    if result.test is None or result.output is None:
        return
    path = folder / result.name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.with_suffix(".php").write_bytes(result.test.sections["FILE"])
    path.with_suffix(".out").write_bytes(result.output + b"\n")
    path.with_suffix(".diff").write_text(result.diff(), encoding="utf-8")
