"""Calls of libm through FFI, beside PHP's."""

from .engines import PROJECT, Engine
from .experiments import turns
from .measure import BenchmarkError, timed_run
from .table import markdown

_SCRIPT = str(PROJECT / "bench/ffi.php")


def calls(engines: list[Engine], runs: int) -> str:
    best: dict[tuple[str, str], float] = {}
    results: dict[str, str] = {}
    for engine in turns("ffi", engines, runs):
        loading = ("-d", "extension=ffi") if engine.name.startswith("php") else ()
        for line in timed_run(engine.running(*loading, _SCRIPT)).output.splitlines():
            name, time, result = line.split()
            if results.setdefault(name, result) != result:
                raise BenchmarkError(f"{name} gives different results")
            best[engine.name, name] = min(float(time), best.get((engine.name, name), float("inf")))
    first, last = engines[0].name, engines[-1].name
    lines = [["function", *(engine.name for engine in engines), f"{first} / {last}"]]
    for name in results:
        times = (f"{best[engine.name, name]:.1f}" for engine in engines)
        lines.append([name, *times, f"{best[first, name] / best[last, name]:.1f}"])
    return f"A loop that calls libm through FFI, in ns an iteration: best of {runs}.\n\n{markdown(lines)}\n"
