"""The command line."""

import argparse
import os
import platform
import re
import shlex
import subprocess
import sys
from collections.abc import Callable, Collection, Iterator
from pathlib import Path

from . import experiments, foreign, library, programs, specializer
from .engines import SETTINGS, prepare_engines
from .measure import BenchmarkError

_DEFAULT_RUNS = {"startup": 31, "process": 7, "programs": 5, "kernels": 3, "workloads": 3}
_ON_REQUEST = {"techniques": specializer.techniques, "policies": specializer.policies, "c": specializer.limit}


def main() -> int:
    options = _parse_options()
    try:
        for table in _tables(options):
            print(table, flush=True)
    except (BenchmarkError, OSError, subprocess.CalledProcessError) as error:
        print(f"bench/compare: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


def _tables(options: argparse.Namespace) -> Iterator[str]:
    engines = prepare_engines(options.engines, options.php, options.binary, options.settings)
    runs = {table: options.runs or default for table, default in _DEFAULT_RUNS.items()}
    yield f"Machine: {_processor()}, {len(os.sched_getaffinity(0))} cores.\n"
    if options.script:
        yield experiments.whole_process(shlex.join(options.script), engines, options.script, runs["process"])
        return
    if "startup" in options.tables:
        yield experiments.startup(engines, runs["startup"])
    if "process" in options.tables:
        yield experiments.normal_size(engines, options.kernels, runs["process"])
    if "programs" in options.tables:
        yield programs.compare(engines, runs["programs"], options.chart)
    for table, script in [("kernels", experiments.BENCH), ("workloads", experiments.WORKLOADS)]:
        if table in options.tables:
            [reference] = prepare_engines(["php-tracing"], options.php, None, [])
            yield experiments.scaled_kernels(script, engines, reference, options.kernels, options.seconds,
                                             runs[table])
    for table, measure in _ON_REQUEST.items():
        if table in options.tables:
            [phorc] = prepare_engines(["phorc-cold"], options.php, options.binary, options.settings)
            yield measure(phorc, options.seconds, options.runs or 3)
    if "builtins" in options.tables:
        peer, phorc = prepare_engines(["php", "phorc"], options.php, options.binary, options.settings)
        yield library.builtins(peer, phorc, options.kernels, options.runs or 3)
    if "ffi" in options.tables:
        yield foreign.calls(engines, options.runs or 3)


def _processor() -> str:
    model = re.search(r"^model name\s*: (.+)", Path("/proc/cpuinfo").read_text(), re.MULTILINE)
    return model[1] if model else platform.machine()


def _parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="bench/compare", description="Times phorc beside PHP 8.2 and its JITs, and prints Markdown.")
    parser.add_argument("--tables", type=_list_of([*_DEFAULT_RUNS, *_ON_REQUEST, "builtins", "ffi"]),
                        default=list(_DEFAULT_RUNS), metavar="LIST",
                        help="of startup (an empty script), process (bench.php at normal size), programs "
                             "(real libraries and commands), kernels "
                             "(each one scaled) and workloads (likewise), which are the default; and of "
                             "techniques, policies, c, builtins and ffi; with commas")
    parser.add_argument("--engines", type=_list_of(SETTINGS), default=list(SETTINGS), metavar="LIST",
                        help=f"of {', '.join(SETTINGS)} (default: all)")
    parser.add_argument("--kernels", type=lambda text: text.split(","), default=[], metavar="LIST",
                        help="of the kernels in the chosen table (default: all)")
    parser.add_argument("--runs", type=int, metavar="N", help="samples for each median (default: "
                        + ", ".join(f"{runs} for {table}" for table, runs in _DEFAULT_RUNS.items()) + ")")
    parser.add_argument("--seconds", type=float, default=1,
                        help="how long a scaled kernel runs on the tracing JIT (default: %(default)s)")
    parser.add_argument("--chart", type=Path, metavar="FILE", help="draw the programs there, as SVG")
    parser.add_argument("--binary", metavar="FILE", help="the phorc to time (default: build build/bin/phorc)")
    parser.add_argument("--php", default="php8.2", metavar="FILE", help="the peer (default: %(default)s)")
    parser.add_argument("-d", dest="settings", action="append", default=[], metavar="NAME=VALUE",
                        help="add an INI setting to phorc")
    parser.add_argument("--script", nargs=argparse.REMAINDER,
                        help="instead of the tables, time the FILE [ARGS] that end the command line")
    options = parser.parse_args()
    if (options.runs is not None and options.runs < 1) or not 0 < options.seconds <= 3600:
        parser.error("--runs must be positive, and --seconds positive and at most 3600")
    if options.script == []:
        parser.error("--script needs a file")
    return options


def _list_of(choices: Collection[str]) -> Callable[[str], list[str]]:
    def parse(text: str) -> list[str]:
        names = list(dict.fromkeys(text.split(",")))
        if unknown := [name for name in names if name not in choices]:
            raise argparse.ArgumentTypeError(f"'{unknown[0]}' is not one of {', '.join(choices)}")
        return names

    return parse
