"""Runs a command once, for its time or its memory."""

import shlex
import subprocess
import tempfile
import time
from dataclasses import dataclass


class BenchmarkError(Exception):
    """Something failed, so there is no figure to report."""


@dataclass(frozen=True)
class Run:
    milliseconds: float
    output: str


def timed_run(command: list[str], status: int = 0) -> Run:
    start = time.perf_counter()
    process = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    elapsed = time.perf_counter() - start
    if process.returncode != status:
        tail = (process.stdout + process.stderr)[-2000:].decode(errors="replace")
        raise BenchmarkError(f"{shlex.join(command)} ended with status {process.returncode}\n{tail}")
    return Run(elapsed * 1000, process.stdout.decode(errors="replace"))


def run_with_peak_memory(command: list[str]) -> tuple[str, float]:
    """The command's output, and its peak resident size in MiB.

    Linux carries a process's peak across exec, so a direct child would report at least Python's
    size. GNU time is small enough not to show, but it adds a process: do not time such a run.
    """
    with tempfile.NamedTemporaryFile("r") as report:
        run = timed_run(["/usr/bin/time", "--format=%M", f"--output={report.name}", *command])
        return run.output, int(report.read()) / 1024
