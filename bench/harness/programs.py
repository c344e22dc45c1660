"""Real libraries and commands, as whole processes."""

import re
from dataclasses import dataclass
from pathlib import Path

from . import chart
from .engines import PROJECT, Engine
from .experiments import BENCH, turns
from .measure import BenchmarkError, timed_run
from .table import Table

_LIBRARIES = PROJECT.parent / "shared/apps"
_SAMPLE = PROJECT / "php-tests/applications/projects/library"
# The peer loads no more than a program needs.
_TEXT = ("ctype", "iconv", "mbstring", "tokenizer")
_XML = (*_TEXT, "xml", "dom", "simplexml", "xmlwriter")
_TIMES = re.compile(r"Time: .*|[\d.]+ ms|PHP version .*")


@dataclass(frozen=True)
class Program:
    name: str
    arguments: tuple[str, ...]
    extensions: tuple[str, ...] = _TEXT
    status: int = 0

    def arguments_for(self, engine: Engine) -> list[str]:
        loaded = () if engine.name.startswith("phorc") else self.extensions
        return [*(f"-dextension={name}" for name in loaded), *self.arguments]


_COMMANDS = [
    Program("bench.php", (BENCH,), ()),
    Program("phpcs on Twig", ("/usr/bin/phpcs", "-q", "--standard=PSR12", "/usr/share/php/Twig"), _XML, 2),
    Program("composer --version", ("/usr/bin/composer", "--version")),
    Program("a small PHPUnit run", ("/usr/bin/phpunit", "--do-not-cache-result", "-c", str(_SAMPLE)), _XML,
            1),
]


def compare(engines: list[Engine], runs: int, chart_file: Path | None) -> str:
    libraries = _measure([Program(file.stem, (str(file),)) for file in sorted(_LIBRARIES.glob("*.php"))],
                         engines, runs)
    commands = _measure(_COMMANDS, engines, runs)
    if chart_file:
        chart_file.write_text(chart.draw({**libraries.medians(), **commands.medians()}))
    baselines = ["php", "php-tracing"]
    return "\n".join([libraries.render(f"Libraries, ms: medians of {runs}.", baselines, with_mean=True),
                      commands.render(f"Commands, ms: medians of {runs}.", baselines)])


def _measure(programs: list[Program], engines: list[Engine], runs: int) -> Table:
    table = Table([engine.name for engine in engines])
    for program in programs:
        for engine in engines:
            engine.warm_up(*program.arguments_for(engine), status=program.status)
        outputs = set()
        for engine in turns(program.name, engines, runs):
            run = timed_run(engine.running(*program.arguments_for(engine)), program.status)
            table.add(program.name, engine.name, run.milliseconds)
            outputs.add(tuple(_TIMES.sub("", run.output).split()))
        if len(outputs) != 1:
            raise BenchmarkError(f"{program.name} gives different results")
    return table
