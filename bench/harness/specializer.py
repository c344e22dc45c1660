"""What the specializer's techniques and policies are worth, and how far it is from C."""

import json
import statistics
import tempfile
from pathlib import Path

from .engines import PROJECT, Engine, build
from .experiments import BENCH, WORKLOADS, calibrate, kernel_times, turns
from .measure import timed_run
from .table import Table, markdown

TECHNIQUES = str(PROJECT / "bench/techniques.php")

# The kernel on which each technique is measured.
_KERNELS = {
    "speculation": "nbody",
    "pruning": "evaluator",
    "receiver_clones": "inherited",
    "capture_clones": "captures",
    "constant_clones": "modes",
    "direct_calls": "fibo",
    "entry_tables": "megamorphic",
    "return_types": "fibo",
    "callbacks": "closures",
    "generators": "generators",
    "class_types": "vectors",
    "element_types": "ary3",
    "refinement": "merges",
    "constants": "formats",
    "pure_builtins": "formats",
    "ranges": "mandel2",
    "bounds_checks": "words",
    "narrowing": "mandel2",
    "dead_code": "simpleucall",
    "copy_propagation": "spectral",
    "value_numbering": "nbody",
    "guard_hoisting": "ary3",
    "loop_peeling": "ary3",
    "loop_skipping": "nestedloop",
    "versioning": "merges",
    "count_elision": "nbody",
    "inlining": "spectral",
    "polymorphic_calls": "evaluator",
    "escape_analysis": "vectors",
    "inline_allocation": "trees",
    "inline_properties": "nbody",
    "inline_hashes": "hash2",
    "inline_strings": "strcat",
    "intrinsics": "distance",
}
_POLICIES = ["call_sites", "param_usage", "targeted", "simplified", "phpdoc", "none"]
_POLICY_KERNELS = ["signatures", "inherited", "captures", "fibo", "ackermann", "nbody", "evaluator",
                   "closures"]
_C_KERNELS = ["ackermann", "fibo", "mandel", "mandel2", "nbody", "spectral", "fannkuch"]


def techniques(phorc: Engine, seconds: float, runs: int) -> str:
    lines = [["technique", "kernel", "time off / time on"]]
    for technique, kernel in _KERNELS.items():
        engines = [phorc, _with(phorc, technique, f"phorc.jit_disable={technique}")]
        # By the slower of the two: a technique may remove nearly all of a kernel's work.
        times = _best_times(engines, kernel, _scale(engines[1], kernel, seconds), runs)
        lines.append([f"`{technique}`", kernel, f"{times[technique] / times[phorc.name]:.2f}"])
    return f"Techniques, on kernels scaled to about {seconds:g} s: best of {runs}.\n\n{markdown(lines)}\n"


def policies(phorc: Engine, seconds: float, runs: int) -> str:
    engines = [_with(phorc, policy, f"phorc.jit_clone_policy={policy}") for policy in _POLICIES]
    scales = {kernel: _scale(phorc, kernel, seconds) for kernel in _POLICY_KERNELS}
    times = [_best_times(engines, kernel, scale, runs) for kernel, scale in scales.items()]
    lines = [["policy", "mean time, ms", "signatures, ms", "clones", "code, KiB"]]
    for engine in engines:
        sizes = [size for kernel, scale in scales.items() for size in _clone_sizes(engine, kernel, scale)]
        mean = statistics.geometric_mean(row[engine.name] for row in times)
        figures = [mean, times[0][engine.name], len(sizes), sum(sizes) / 1024]
        lines.append([f"`{engine.name}`", *(f"{figure:.0f}" for figure in figures)])
    return f"Clone policies on {', '.join(scales)}: best of {runs}.\n\n{markdown(lines)}\n"


def limit(phorc: Engine, seconds: float, runs: int) -> str:
    table = Table(["clang -O2", phorc.name])
    program = f"{build('bench_limit')}/bench/bench_limit"
    for kernel in _C_KERNELS:
        scale = _scale(phorc, kernel, seconds)
        engines = [Engine("clang -O2", (program,)), Engine(phorc.name, (*phorc.command, _script(kernel)))]
        for engine in turns(kernel, engines, runs):
            output = timed_run(engine.running(str(scale), kernel)).output
            table.add(f"{kernel} x {scale}", engine.name, kernel_times(output)[kernel])
    return table.render(f"Beside C, ms: medians of {runs}.", ["clang -O2"], with_mean=True)


def _script(kernel: str) -> str:
    scripts = (BENCH, WORKLOADS, TECHNIQUES)
    return next(path for path in scripts if f"'{kernel}' => [" in Path(path).read_text())


def _scale(phorc: Engine, kernel: str, seconds: float) -> int:
    return calibrate(_script(kernel), phorc, kernel, seconds * 1000)


def _with(phorc: Engine, name: str, setting: str) -> Engine:
    return Engine(name, (*phorc.command, "-d", setting))


def _best_times(engines: list[Engine], kernel: str, scale: int, runs: int) -> dict[str, float]:
    times: dict[str, list[float]] = {engine.name: [] for engine in engines}
    for engine in turns(kernel, engines, runs):
        output = timed_run(engine.running(_script(kernel), str(scale), kernel)).output
        times[engine.name].append(kernel_times(output)[kernel])
    return {name: min(samples) for name, samples in times.items()}


def _clone_sizes(engine: Engine, kernel: str, scale: int) -> list[int]:
    with tempfile.NamedTemporaryFile("r") as report:
        timed_run(engine.running(f"--jit-stats={report.name}", _script(kernel), str(scale), kernel))
        functions = json.load(report)["functions"]
    return [clone["code_bytes"] for function in functions for clone in function["clones"]]
