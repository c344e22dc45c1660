"""Runs one child process within limits of time and output, and leaves none of its descendants behind."""

import contextlib
import os
import select
import signal
import subprocess
import threading
import time
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO

MAX_OUTPUT_BYTES = 4 << 20
ALL_STREAMS = ("STDIN", "STDOUT", "STDERR")

# Set to end every running child. They have their own sessions, so Ctrl-C does not reach them.
cancelled = threading.Event()


@dataclass
class Completion:
    output: bytearray = field(default_factory=bytearray)
    timed_out: bool = False
    signal: int = 0  # The signal that ended the process, unless it was sent from here.

    @property
    def overflowed(self) -> bool:
        return len(self.output) > MAX_OUTPUT_BYTES


def run(command: list[str], *, folder: Path, environment: dict[str, str], timeout: float,
        stdin: bytes = b"", captured: Collection[str] = ALL_STREAMS) -> Completion:
    """Runs `command`. Captured output streams share one pipe; other streams go to /dev/null."""
    deadline = time.monotonic() + timeout
    completion = Completion()
    read_end, write_end = os.pipe()
    with open(read_end, "rb", buffering=0) as reader:
        try:
            child = subprocess.Popen(
                command, cwd=folder, env=environment, start_new_session=True, bufsize=0,
                stdin=subprocess.PIPE if "STDIN" in captured else subprocess.DEVNULL,
                stdout=write_end if "STDOUT" in captured else subprocess.DEVNULL,
                stderr=write_end if "STDERR" in captured else subprocess.DEVNULL,
            )
        finally:
            os.close(write_end)
        with child:
            try:
                closed = _exchange(child.stdin, stdin, reader, completion, deadline)
                exited = closed and _await_exit(child.pid, deadline)
            finally:
                # The child is not reaped yet, so its id cannot name anyone else's group.
                with contextlib.suppress(ProcessLookupError, PermissionError):
                    os.killpg(child.pid, signal.SIGKILL)
    completion.timed_out = not exited and not completion.overflowed
    completion.signal = max(0, -child.returncode) if exited else 0
    return completion


def _in_time(deadline: float) -> bool:
    return time.monotonic() < deadline and not cancelled.is_set()


def _exchange(writer: IO[bytes] | None, stdin: bytes, reader: IO[bytes], completion: Completion,
              deadline: float) -> bool:
    """Feeds the child and collects its output. Returns whether the output came to its end."""
    poller = select.poll()
    poller.register(reader, select.POLLIN)
    if writer:
        poller.register(writer, select.POLLOUT)
    unsent = memoryview(stdin)
    while _in_time(deadline) and not completion.overflowed:
        for descriptor, _ in poller.poll(100):
            if descriptor == reader.fileno():
                chunk = reader.read(1 << 16)
                if not chunk:
                    return True
                completion.output += chunk
            elif writer:
                unsent = _send(writer, unsent)
                if not unsent:
                    poller.unregister(writer)
                    writer.close()
    return False


def _send(writer: IO[bytes], unsent: memoryview) -> memoryview:
    """Writes as much as cannot block, and returns the rest."""
    try:
        return unsent[os.write(writer.fileno(), unsent[:select.PIPE_BUF]):]
    except BrokenPipeError:
        return unsent[:0]


def _await_exit(pid: int, deadline: float) -> bool:
    """Waits for the child to end, without reaping it."""
    pause = 0.0001
    while not os.waitid(os.P_PID, pid, os.WEXITED | os.WNOHANG | os.WNOWAIT):
        if not _in_time(deadline):
            return False
        time.sleep(pause)
        pause = min(2 * pause, 0.02)
    return True
