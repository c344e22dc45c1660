"""Takes one test through its SKIPIF, FILE and CLEAN sections and judges the outcome."""

import contextlib
import re
import shlex
import signal
from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path

from . import cgi, process
from .binary import Binary, MissingRequirement
from .expectation import matches, normalize
from .phpt import MalformedTest, Setting, Test
from .result import Result, Status

_SCRIPT_SUFFIXES = {"SKIPIF": ".skip.php", "FILE": ".php", "CLEAN": ".clean.php"}
_HARMLESS_SKIPIF_REPLIES = ("info", "warn", "nocache", "flaky", "xleak")

# A finding counts as a signal, so that neither a wildcard nor the list of known failures hides it.
_SANITIZER_REPORT = re.compile(rb"SUMMARY: \w+Sanitizer.*|phorc: \d+ bytes of request memory leaked")
# AddressSanitizer says this when a fatal error leaves a native stack deeper than 64 MiB.
_SANITIZER_NOTICE = re.compile(rb"==\d+==WARNING: ASan is ignoring requested (.*\n){3}")


@dataclass(frozen=True)
class Executor:
    binary: Binary
    root: Path  # The scratch copy.
    timeout: float
    skips_fail: bool
    is_warm: bool = False  # A test that passes runs again, from the cache that it has filled.

    def execute(self, test: Test) -> Result:
        try:
            result = self._execute(test)
            return self._execute(test) if self.is_warm and result.status is Status.PASS else result
        except (MalformedTest, MissingRequirement, OSError, ValueError) as error:
            return Result(test.name, Status.FAIL, str(error), test)

    def _execute(self, test: Test) -> Result:
        extensions = self.binary.settings_to_load(test.words("EXTENSIONS"))
        command = self._file_command(test, extensions)
        xfail = "XFAIL" in test.sections

        if "SKIPIF" in test.sections:
            completion = self._run_helper(test, "SKIPIF", extensions)
            if abnormal := self._abnormal_end(test, completion):
                return replace(abnormal, reason=f"SKIPIF: {abnormal.reason}")
            reply = " ".join(completion.output[:300].decode(errors="replace").split())
            if reply.lower().startswith("skip"):
                return Result(test.name, Status.FAIL if self.skips_fail else Status.SKIP, reply, test)
            if reply.lower().startswith("xfail"):
                xfail = True
            elif reply and not reply.lower().startswith(_HARMLESS_SKIPIF_REPLIES):
                return Result(test.name, Status.FAIL, f"SKIPIF printed: {reply}", test)

        result = self._judge(test, self._run_file(test, command))
        if "CLEAN" in test.sections:
            self._run_helper(test, "CLEAN", extensions)

        if xfail and result.status is Status.FAIL:
            return replace(result, status=Status.XFAIL)
        if xfail and result.status is Status.PASS:
            return replace(result, status=Status.FAIL, reason="passes although marked XFAIL")
        return result

    def _script(self, test: Test, section: str) -> Path:
        return (self.root / test.name).with_suffix(_SCRIPT_SUFFIXES[section])

    def _file_command(self, test: Test, extensions: list[Setting]) -> list[str]:
        settings = extensions + test.assignments("INI", self.root / test.folder)
        command = self.binary.cgi_command(settings) if test.needs_cgi else self.binary.cli_command(settings)
        command += ["-f", str(self._script(test, "FILE"))]
        if "ARGS" in test.sections:
            command += ["--", *shlex.split(test.text("ARGS"))]
        return command

    def _run_file(self, test: Test, command: list[str]) -> process.Completion:
        variables: dict[str, str] = {}
        stdin = test.sections.get("STDIN", b"")
        if test.needs_cgi:
            variables, stdin = cgi.build_request(test, self._script(test, "FILE"))
        captured: Collection[str] = process.ALL_STREAMS
        if "CAPTURE_STDIO" in test.sections:
            captured = [name for name in process.ALL_STREAMS if name in test.text("CAPTURE_STDIO").upper()]
        return self._run(test, "FILE", command, variables, stdin, captured)

    def _run_helper(self, test: Test, section: str, extensions: list[Setting]) -> process.Completion:
        command = [*self.binary.cli_command(extensions), "-f", str(self._script(test, section))]
        return self._run(test, section, command, {}, b"", process.ALL_STREAMS)

    def _run(self, test: Test, section: str, command: list[str], variables: dict[str, str], stdin: bytes,
             captured: Collection[str]) -> process.Completion:
        own_variables = dict(test.assignments("ENV", self.root / test.folder))
        if level := dict(test.assignments("INI", self.root / test.folder)).get("phorc.language"):
            own_variables.setdefault("PHORC_LANGUAGE", level)
        script = self._script(test, section)
        script.write_bytes(test.sections[section])
        try:
            return process.run(command, folder=self.root, timeout=self.timeout, stdin=stdin,
                               captured=captured,
                               environment=self.binary.environment | variables | own_variables)
        finally:
            with contextlib.suppress(OSError):
                script.unlink()

    def _abnormal_end(self, test: Test, completion: process.Completion) -> Result | None:
        if completion.timed_out:
            return Result(test.name, Status.TIMEOUT, f"still running after {self.timeout:g} s", test)
        if completion.signal:
            return Result(test.name, Status.SIGNAL, signal.strsignal(completion.signal) or "", test)
        if report := _SANITIZER_REPORT.search(completion.output):
            return Result(test.name, Status.SIGNAL, report[0].decode(errors="replace"), test)
        if completion.overflowed:
            return Result(test.name, Status.FAIL, f"over {process.MAX_OUTPUT_BYTES >> 20} MiB of output",
                          test)
        return None

    def _judge(self, test: Test, completion: process.Completion) -> Result:
        headers, output = b"", _SANITIZER_NOTICE.sub(b"", bytes(completion.output))
        if test.needs_cgi:
            headers, output = cgi.split_response(output)
        output = normalize(output)

        if abnormal := self._abnormal_end(test, completion):
            return replace(abnormal, output=output)
        if missing := cgi.missing_headers(test, headers):
            return Result(test.name, Status.FAIL, f"no header {'; '.join(missing)}", test, output)
        kind = test.expectation_kind
        passed = matches(kind, normalize(test.sections[kind]), output)
        return Result(test.name, Status.PASS if passed else Status.FAIL, "", test, output)
