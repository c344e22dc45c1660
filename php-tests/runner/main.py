"""One run, from the command line to the exit code."""

import resource
import signal
import sys
from argparse import Namespace
from contextlib import closing
from pathlib import Path

from . import known_failures, selection
from .binary import Binary
from .executor import Executor
from .options import parse_options
from .phpt import MalformedTest, load_test
from .report import Report
from .result import Result, Status
from .scheduler import run_all
from .scratch import scratch_copy


def main(arguments: list[str] | None = None) -> int:
    options = parse_options(arguments)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    resource.setrlimit(resource.RLIMIT_CORE, (0, resource.getrlimit(resource.RLIMIT_CORE)[1]))
    try:
        return 0 if _run(options) else 1
    except (selection.UsageError, OSError) as error:
        print(f"php-tests/run: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("\nphp-tests/run: interrupted", file=sys.stderr)
        return 130


def _run(options: Namespace) -> bool:
    root = options.root.resolve() if options.root else selection.infer_root(options.paths)
    names = _select(root, options)
    known: set[str] = set()
    if options.known_failures and not options.create_known_failures:
        known = known_failures.load(options.known_failures)
    left_out = names & known if options.skip_known else set()
    names -= left_out

    report = Report(len(names), known, options.diff, options.save)
    _run_tests(root, sorted(names), options, report)
    report.print_suites()
    if options.failures_to:
        selection.write_list(options.failures_to, report.failed)
    if left_out:
        print(f"{len(left_out)} known failures not run")
    success = _settle_known_failures(options, known, report) if options.known_failures else not report.failed
    report.print_totals()
    return success


def _select(root: Path, options: Namespace) -> set[str]:
    def matching(patterns: list[str]) -> set[str]:
        return {name for pattern in patterns for name in selection.matching_tests(root, pattern)}

    if options.from_file:
        listed = matching(selection.read_list(options.from_file))
        return listed & matching(options.paths) if options.paths else listed
    names = matching(options.paths) if options.paths else selection.all_tests(root)
    if not names:
        raise selection.UsageError(f"no tests under {root}")
    return names


def _run_tests(root: Path, names: list[str], options: Namespace, report: Report) -> None:
    tests = []
    for name in names:
        try:
            tests.append(load_test(root, name))
        except MalformedTest as error:
            report.add(Result(name, Status.FAIL, str(error)))
    binary = Binary(options.binary, options.cgi_binary, options.settings)
    with scratch_copy(root, tests) as copy:
        binary.environment["XDG_CACHE_HOME"] = str(copy / ".cache")
        executor = Executor(binary, copy, options.timeout, selection.is_corpus(root), options.warm)
        with closing(run_all(tests, executor.execute, options.jobs)) as results:
            for result in results:
                report.add(result)


def _settle_known_failures(options: Namespace, known: set[str], report: Report) -> bool:
    """Compares the run with the list, updates the list if asked to, and returns whether they agree."""
    path = options.known_failures
    if options.create_known_failures:
        known_failures.save(path, report.failed)
        print(f"Listed {len(report.failed)} failures in {path}")
        return True

    fixed = known & report.passed
    new = report.failed - known
    for name in sorted(fixed):
        print(f"FIXED {name}")
    if fixed and options.shrink:
        known_failures.save(path, known - fixed)
        print(f"Removed {len(fixed)} tests from {path}")
    elif fixed:
        print(f"{len(fixed)} tests listed in {path} pass now: remove them with --shrink")
    print(f"{len(report.failed & known)} known failures, {len(new)} new")
    return not new and not report.has_abnormal_end and (options.shrink or not fixed)
