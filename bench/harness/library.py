"""The builtins beside PHP's, at two sizes of input."""

import statistics
from collections import defaultdict

from .engines import PROJECT, Engine
from .experiments import turns
from .measure import BenchmarkError, timed_run
from .table import markdown

_SCRIPT = str(PROJECT / "bench/builtins.php")
_SIZES = (1000, 10000)


def builtins(peer: Engine, phorc: Engine, names: list[str], runs: int) -> str:
    small, large = (_ratios(peer, phorc, size, names, runs) for size in _SIZES)
    lines = [["builtin", *(f"{size} elements" for size in _SIZES)]]
    lines += [[name, f"{small[name]:.2f}", f"{large[name]:.2f}"] for name in small]
    means = (statistics.geometric_mean(ratios.values()) for ratios in (small, large))
    lines.append(["geometric mean", *(f"{mean:.2f}" for mean in means)])
    title = f"Builtins, time on {phorc.name} over time on {peer.name}: best of {runs}."
    return f"{title}\n\n{markdown(lines)}\n"


def _ratios(peer: Engine, phorc: Engine, size: int, names: list[str], runs: int) -> dict[str, float]:
    times: dict[tuple[str, str], list[float]] = defaultdict(list)
    digests: dict[str, str] = {}
    for engine in turns(f"builtins of size {size}", [peer, phorc], runs):
        for line in timed_run(engine.running(_SCRIPT, str(size), *names)).output.splitlines():
            name, time, _, digest = line.split()
            if digests.setdefault(name, digest) != digest:
                raise BenchmarkError(f"{name} gives different results")
            times[engine.name, name].append(float(time))
    best = {key: min(samples) for key, samples in times.items()}
    return {name: best[phorc.name, name] / best[peer.name, name] for name in digests}
