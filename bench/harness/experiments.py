"""The measurements. Engines take turns, so that a change in the machine's load reaches all alike."""

import re
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from .engines import PROJECT, Engine
from .measure import BenchmarkError, run_with_peak_memory, timed_run
from .table import Table

BENCH = str(PROJECT / "bench/bench.php")
WORKLOADS = str(PROJECT / "bench/workloads.php")
_BASELINES = ["php", "php-tracing"]
_KERNEL_LINE = re.compile(r"^(?!total)(\w+) +([\d.]+) ms$", re.MULTILINE)
_RESOLUTION_MS = 0.001


def startup(engines: list[Engine], runs: int) -> str:
    with tempfile.NamedTemporaryFile("w", suffix=".php") as script:
        script.write("<?php\n")
        script.flush()
        return whole_process("Start-up of an empty script", engines, [script.name], runs)


def normal_size(engines: list[Engine], kernels: list[str], runs: int) -> str:
    return whole_process("bench.php at normal size, whole process", engines, [BENCH, *kernels], runs)


def whole_process(title: str, engines: list[Engine], arguments: list[str], runs: int) -> str:
    table = Table([engine.name for engine in engines])
    for engine in engines:
        engine.warm_up(*arguments)
    # The run that measures memory comes first, and so also warms the page cache for the timed one.
    for engine in turns(title, engines, runs):
        _, peak = run_with_peak_memory(engine.running(*arguments))
        table.add("time, ms", engine.name, timed_run(engine.running(*arguments)).milliseconds)
        table.add("peak memory, MiB", engine.name, peak)
    return table.render(f"{title}: medians of {runs}.", _BASELINES)


def scaled_kernels(script: str, engines: list[Engine], reference: Engine, kernels: list[str], seconds: float,
                   runs: int) -> str:
    """Runs each kernel in its own process, repeated to take about `seconds` on `reference`."""
    times = Table([engine.name for engine in engines])
    peaks = Table([engine.name for engine in engines])
    for kernel in kernel_times(timed_run(reference.running(script, *kernels)).output):
        scale = calibrate(script, reference, kernel, seconds * 1000)
        for engine in engines:
            engine.warm_up(script, str(scale), kernel)
        for engine in turns(kernel, engines, runs):
            output, peak = run_with_peak_memory(engine.running(script, str(scale), kernel))
            times.add(f"{kernel} x {scale}", engine.name, kernel_times(output)[kernel])
            peaks.add(kernel, engine.name, peak)
    title = f"{Path(script).name} scaled to about {seconds:g} s on {reference.name}, ms: medians of {runs}."
    return "\n".join([times.render(title, _BASELINES, with_mean=True),
                      peaks.render("Their peak memory, MiB.", [], with_mean=True)])


def calibrate(script: str, reference: Engine, kernel: str, target_ms: float) -> int:
    """Extrapolates from a run that is long enough for warm-up not to matter."""
    scale = 1
    while True:
        elapsed = kernel_times(timed_run(reference.running(script, str(scale), kernel)).output)[kernel]
        if elapsed >= target_ms / 5:
            return max(1, round(scale * target_ms / elapsed))
        scale *= 4


def kernel_times(output: str) -> dict[str, float]:
    times = {name: max(float(time), _RESOLUTION_MS) for name, time in _KERNEL_LINE.findall(output)}
    if not times:
        raise BenchmarkError(f"no times were printed\n{output}")
    return times


def turns(label: str, engines: list[Engine], runs: int) -> Iterator[Engine]:
    """Every engine once a round, each round starting with the next engine."""
    for run in range(runs):
        _show_progress(f"{label}: run {run + 1} of {runs}")
        first = run % len(engines)
        yield from engines[first:] + engines[:first]
    _show_progress("")


def _show_progress(text: str) -> None:
    if sys.stderr.isatty():
        print(f"\r\x1b[K{text}", end="", file=sys.stderr, flush=True)
