"""Samples by row and engine, printed as Markdown tables of medians and ratios."""

import statistics
from collections import defaultdict


class Table:
    """Less is better in every table, so a ratio above 1 means that an engine beats the baseline."""

    def __init__(self, engines: list[str]) -> None:
        self._engines = engines
        self._rows: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))

    def add(self, row: str, engine: str, sample: float) -> None:
        self._rows[row][engine].append(sample)

    def medians(self) -> dict[str, dict[str, float]]:
        return {
            row: {engine: statistics.median(samples) for engine, samples in cells.items()}
            for row, cells in self._rows.items()
        }

    def render(self, title: str, baselines: list[str], *, with_mean: bool = False) -> str:
        """Each baseline, of those that were measured, adds a ratio to every cell."""
        baselines = [name for name in baselines if name in self._engines]
        medians = self.medians()
        if with_mean and len(medians) > 1:
            medians["geometric mean"] = {
                engine: statistics.geometric_mean(cells[engine] for cells in medians.values())
                for engine in self._engines
            }
        lines = [["", *self._engines]]
        for row, cells in medians.items():
            lines.append([row, *(_cell(cells, engine, baselines) for engine in self._engines)])
        if baselines:
            title += f" In brackets, how many times better than {' and than '.join(baselines)}."
        return f"{title}\n\n{markdown(lines)}\n"


def _cell(medians: dict[str, float], engine: str, baselines: list[str]) -> str:
    ratios = ", ".join(f"{medians[baseline] / medians[engine]:.2f}" for baseline in baselines)
    return f"{medians[engine]:.1f}" + (f" ({ratios})" if ratios else "")


def markdown(lines: list[list[str]]) -> str:
    first, *widths = (max(3, *map(len, column)) for column in zip(*lines))
    rows = [[line[0].ljust(first), *map(str.rjust, line[1:], widths)] for line in lines]
    rows.insert(1, ["-" * first, *(":".rjust(width, "-") for width in widths)])
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)
