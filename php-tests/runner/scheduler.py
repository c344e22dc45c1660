"""Runs tests in parallel, keeping apart those that could disturb each other."""

import re
from collections import defaultdict, deque
from collections.abc import Callable, Generator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait

from . import process
from .phpt import Test
from .result import Result

Claims = frozenset[str]

# Signs, in lower-cased code, that it may create, change or list files. An included file may do anything.
_TOUCHES_FILES = re.compile(
    rb"open|file_put|mkdir|rmdir|link|touch|tempnam|rename|copy|chmod|chown|chgrp|scandir|glob\b|\bdir\("
    rb"|directory|splfile|filesystem|exec|system|passthru|`|session|save|sqlite|error_log|upload"
    rb"|include|require"
)


def claims(test: Test) -> Claims:
    """What the test needs to itself: its CONFLICTS keys, and its folder if it touches files."""
    keys = set(test.words("CONFLICTS"))
    if "CLEAN" in test.sections or _TOUCHES_FILES.search(test.code.lower()):
        keys.add(f"folder {test.folder}")
    return frozenset(keys)


def _compatible(first: Claims, second: Claims) -> bool:
    return first.isdisjoint(second) and "all" not in first and "all" not in second


class Backlog:
    """The tests that have not started, queued by what they claim."""

    def __init__(self, tests: list[Test]) -> None:
        queues: dict[Claims, deque[Test]] = defaultdict(deque)
        for test in tests:
            queues[claims(test)].append(test)
        # Long serial queues go first, so that tests without claims are left to fill idle workers.
        order = sorted(queues, key=lambda key: ("all" in key, not key, -len(queues[key])))
        self._queues = {key: queues[key] for key in order}

    def take(self, running: list[Claims]) -> tuple[Test, Claims] | None:
        """Removes a test that may run beside the running ones."""
        for key, queue in self._queues.items():
            if all(_compatible(key, other) for other in running):
                test = queue.popleft()
                if not queue:
                    del self._queues[key]
                return test, key
        return None


def run_all(tests: list[Test], execute: Callable[[Test], Result], jobs: int) -> Generator[Result, None, None]:
    """Yields results as they come. Closing the generator early ends the running tests."""
    backlog = Backlog(tests)
    running: dict[Future[Result], Claims] = {}
    with ThreadPoolExecutor(jobs) as pool:
        try:
            while True:
                while len(running) < jobs and (entry := backlog.take(list(running.values()))):
                    running[pool.submit(execute, entry[0])] = entry[1]
                if not running:
                    return
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    del running[future]
                    yield future.result()
        finally:
            if running:
                process.cancelled.set()
