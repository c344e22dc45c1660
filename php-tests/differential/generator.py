"""Writes a PHP program from a seed.

Each function is called several times with arguments of steady types, so that it is compiled with guesses, and
then with others. Everything that a program does is bounded, and everything that it prints is deterministic.
"""

import random
from collections.abc import Callable
from pathlib import Path

from . import idioms

PRELUDE = (Path(__file__).parent / "prelude.php").read_text()

END_MARK = "#end of "

INTS = ["0", "1", "2", "3", "-1", "7", "-13", "100", "LIMIT", "Point::ORIGIN"]
EDGE_INTS = [
    "PHP_INT_MAX",
    "PHP_INT_MIN",
    "(PHP_INT_MAX - 3)",
    "9007199254740993",
    "4611686018427387904",
    "64",
]
FLOATS = ["0.0", "-0.0", "0.5", "1.5", "-2.25", "3.0", "1e18", "0.1"]
ODD_VALUES = ["null", "true", "false", "'5'", "'1.5'", "'x'", "''", "'0'", "NAN", "INF", "[]", "1e300"]
ARRAYS = [
    "[1, 2, 3, 4]",
    "[0.5, 1.5, 2.5]",
    "[1, 2.5, '3']",
    "['k' => 1, 2 => 5, 0 => 1]",
    "[]",
    "[1 => 4, 5, 6]",
]
LAST_CASES = "case 2: case 3: case 7: $a++;"
HANDLERS = "catch (Error $e) { echo 'caught '; } finally { $d++; }"
NUMBERS = ["$a", "$b", "$c", "$d"]
LISTS = ["$x", "$y"]
BUILTINS = [
    "round({})",
    "strlen(str_pad($s, 3))",
    "abs({})",
    "sqrt({})",
    "floor({})",
    "ceil({})",
    "min({}, {})",
    "max({}, {})",
    "intdiv({}, {})",
    "ord(chr({}))",
]
CALLS = [
    "same({})", "plus({})", "plus({}, {})", "larger({}, {})", "typed({}, {})", "Point::twice({})",
    "$o->get()", "isset($o->next)",
    "$o->scale({})", "$o->bump({})", "$o->where()", "$fn({})", "poke()", "down(2)", "(new Point({}))->get()",
]  # fmt: skip


class Generator:
    def __init__(self, seed: int, is_small: bool) -> None:
        self.random = random.Random(seed)
        # Calm programs stay in compiled code for longer, and wild ones leave it in more ways.
        self.wildness = self.random.choice([0.0, 0.02, 0.08, 0.2])
        self.counters: list[str] = []
        self.functions = 0
        self.in_function = False
        self.in_generator = False
        self.seed = seed
        self.depth = 1 if is_small else 3

    def pick(self, *choices: tuple[float, Callable[[], str]]) -> str:
        return self.random.choices([make for _, make in choices], [weight for weight, _ in choices])[0]()

    def one_of(self, *words: str) -> str:
        return self.random.choice(words)

    def fill(self, pattern: str, depth: int) -> str:
        return pattern.format(*(self.expression(depth) for _ in range(pattern.count("{}"))))

    def literal(self) -> str:
        if self.random.random() < self.wildness:
            return self.one_of(*EDGE_INTS, *ODD_VALUES)
        return self.one_of(*INTS, *INTS, *FLOATS)

    def key(self) -> str:
        if self.random.random() < self.wildness:
            return self.one_of("'k'", "'1'", "9", "-1", "$a", "1.5", "null")
        return self.one_of("0", "1", "2", *self.counters, *self.counters)

    def place(self) -> str:
        return self.pick(
            (6, lambda: self.one_of(*NUMBERS)),
            (3, lambda: f"{self.one_of(*LISTS)}[{self.key()}]"),
            (1, lambda: f"$m[{self.key()}][{self.key()}]"),
            (
                2,
                lambda: self.one_of(
                    "$o->i", "$o->f", "$o->any", f"$o->list[{self.key()}]", "Point::$count", "$g"
                ),
            ),
        )

    def condition(self, depth: int) -> str:
        relation = self.one_of("<", "<=", ">", ">=", "==", "!=", "===", "!==")
        return self.pick(
            (6, lambda: self.fill(f"{{}} {relation} {{}}", depth)),
            (
                2,
                lambda: f"{self.one_of('is_int', 'is_float', 'is_string', 'isset', 'empty')}({self.place()})",
            ),
            (1, lambda: self.expression(depth)),
            (1, lambda: self.one_of("$o instanceof Shifted", "$s === 'ab'", "$s[0] === 'a'", "$s", "$x")),
            (
                depth,
                lambda: f"({self.condition(depth - 1)} {self.one_of('&&', '||')} !({self.condition(0)}))",
            ),
        )

    def expression(self, depth: int) -> str:
        if depth <= 0:
            return self.pick(
                (5, self.place), (3, self.literal), (len(self.counters), lambda: self.one_of(*self.counters))
            )
        depth -= 1
        return self.pick(
            (3, lambda: self.expression(0)),
            (8, lambda: self.fill(f"({{}} {self.one_of('+', '-', '*')} {{}})", depth)),
            (
                1,
                lambda: self.fill(
                    f"({{}} {self.one_of('/', '%', '<=>')} {self.one_of('2', '3', '-1', '{}')})", depth
                ),
            ),
            (
                1,
                lambda: self.fill(
                    f"((int) {{}} {self.one_of('&', '|', '^', '<<', '>>')} {self.key()})", depth
                ),
            ),
            (1, lambda: self.fill(self.one_of("(-({}))", "(int) {}", "(float) {}"), depth)),
            (1, lambda: f"({self.condition(depth)} ? {self.expression(depth)} : {self.expression(depth)})"),
            (
                1,
                lambda: self.one_of(f"({self.place()} ?? 1)", "count($x)", "strlen($s)", f"{self.place()}++"),
            ),
            (1, lambda: f"({self.one_of(*NUMBERS)} = {self.expression(depth)})"),
            (1, lambda: self.fill(self.one_of(*BUILTINS), depth)),
            (2, lambda: self.fill(self.one_of(*CALLS), depth)),
            (3, lambda: self.fill(self.one_of(*idioms.EXPRESSIONS), depth)),
            (self.wildness * 5, lambda: f"retype({self.place()})"),
            (
                0.3 * self.functions,
                lambda: self.fill(
                    f"f{self.seed}_{self.random.randrange(self.functions)}({{}}, {{}}, $x, $o)", 0
                ),
            ),
        )

    def loop(self, depth: int) -> str:
        counter = f"$i{len(self.counters)}"
        self.counters.append(counter)
        body = self.block(depth - 1)
        self.counters.pop()
        variable = self.one_of(*NUMBERS)
        return self.one_of(
            f"for ({counter} = 0; {counter} < {self.one_of('3', '4', '6')}; {counter}++) {body}",
            f"for ({counter} = 0; {counter} < 3; {counter}++) {body}",
            f"for ({counter} = 3; {counter} >= 0; --{counter}) {body}",
            f"foreach (array_slice({self.one_of(*LISTS)}, 0, 4, true) as {counter} => {variable}) {body}",
            f"foreach (upto(3) as {counter} => {variable}) {body}",
        )

    def oddity(self) -> str:
        first, second = self.random.sample(NUMBERS, 2)
        return self.one_of(
            f"{first} = &{second};",
            f"{first} = &$x[{self.key()}];",
            f"{first} = &$o->{self.one_of('i', 'any')};",
            f"unset({self.one_of(first, '$x[1]', '$o->any')});",
            f"$loud = new Loud({self.one_of('1', '2.5', *self.counters)});",
            f"$m[1][1] = new Loud({self.literal()}); $m[1][1] = 2;",
            f"$o = new {self.one_of('Point', 'Shifted')}({self.literal()});",
            f"{self.one_of(*LISTS)} = {self.one_of(*ARRAYS)};",
            "foreach ($y as &$element) { $element++; }",
        )

    def statement(self, depth: int) -> str:
        nests = 1 if depth > 0 else 0
        value = self.expression(2)
        return self.pick(
            (6, lambda: f"{self.place()} = {value};"),
            (4, lambda: f"{self.place()} {self.one_of('+=', '-=', '*=', '+=', '/=', '|=')} {value};"),
            (2, lambda: f"{self.place()}{self.one_of('++', '--')};"),
            (
                1,
                lambda: self.one_of(
                    f"$y[] = {value};", "$y = $x;", "$m[0] = $y;", f"[$a, $b] = [$b, {value}];"
                ),
            ),
            (
                1,
                lambda: self.one_of(
                    "$s .= 'b';", f"$s = 'a' . {value};", f"$t = new Point({value}); $c = $t->any;"
                ),
            ),
            (1, lambda: f"echo show({value}), ' ';"),
            (0.3 + self.wildness * 10, self.oddity),
            (5, lambda: self.fill(self.one_of(*idioms.STATEMENTS), 1)),
            (
                2 * self.in_generator,
                lambda: self.one_of(f"yield {value};", f"yield $a => {value};", "yield $o;", "$c = yield;"),
            ),
            (3 * nests, lambda: self.loop(depth)),
            (
                3 * nests,
                lambda: f"if ({self.condition(1)}) {self.block(depth - 1)} else {self.block(depth - 1)}",
            ),
            (
                0.3 * nests,
                lambda: f"switch ({value}) {{ case 0: case 1: {self.statement(0)} {LAST_CASES} }}",
            ),
            (
                0.3 * nests,
                lambda: f"try {self.block(depth - 1)} {HANDLERS}",
            ),
            (len(self.counters) / 2, lambda: f"if ({self.condition(1)}) {self.one_of('break', 'continue')};"),
            (0.3 * self.in_function, lambda: f"if ({self.condition(1)}) return {value};"),
        )

    def block(self, depth: int) -> str:
        return "{\n" + "".join(self.statement(depth) + "\n" for _ in range(self.random.randint(1, 3))) + "}"

    def body(self) -> str:
        start = f"$c = {self.literal()}; $d = {self.one_of('0', '1', '0.5')};\n"
        start += f"$y = {self.one_of(*ARRAYS)}; $s = 'a';\n"
        start += "$m = [[1, 2, 3], [4, 5, 6], [7, 8, 9]]; \n"
        start += "$fn = $o->any === 3 ? function ($v) use ($c) { return $v * $c; } : fn ($v, $w = 1) => $v;\n"
        summary = (
            'echo md5(serialize([$a ?? 0, $b ?? 0, $c ?? 0, $d ?? 0, $x, $y, $m, $s, $o, $g, '
            'next_ids()])), "\\n";\n'
        )
        return (
            start
            + self.loop(self.depth)
            + "\n"
            + self.block(self.depth - 1)
            + "\n"
            + (summary if self.random.random() < 0.8 else "")
        )

    def function(self) -> str:
        self.in_function = True
        self.in_generator = self.random.random() < 0.2
        name = f"{'g' if self.in_generator else 'f'}{self.seed}_{self.functions}"
        header = (
            f"function {name}($a, {self.one_of('$b', '$b', '$b = 2')}, $x = [], $o = null) {{\n"
        )
        text = (
            header
            + self.one_of("global $g;\n", "$g = 2;\n")
            + self.body()
            + ("yield 0;\n" if self.in_generator else "")
            + f"return {self.expression(1)};\n}}\n"
        )
        if self.in_generator:
            text += f"function f{name[1:]}(...$arguments) {{ return drain({name}(...$arguments)); }}\n"
        self.in_function = self.in_generator = False
        self.functions += 1
        return text

    def calls(self, number: int) -> str:
        steady = f"{self.literal()}, {self.literal()}, {self.one_of(*ARRAYS[:3])}, new Point"
        others = [
            f"{self.one_of(*INTS, *EDGE_INTS, *FLOATS, *ODD_VALUES)}, {self.literal()}, "
            f"{self.one_of(*ARRAYS)}, new {self.one_of('Point', 'Shifted')}({self.literal()})"
            for _ in range(3)
        ]
        return "".join(
            guarded(f"echo show(f{self.seed}_{number}({arguments}));")
            for arguments in [steady] * 5 + others * 2 + [steady]
        )

    def program(self) -> str:
        count = self.random.randint(1, min(self.depth, 2))
        text = (
            "".join(self.function() for _ in range(count)) + "".join(map(self.calls, range(count)))
        )
        if self.random.random() < 0.1 * self.depth:
            self.functions = 0
            text += f"$a = {self.literal()}; $b = {self.literal()}; $x = {self.one_of(*ARRAYS)};\n"
            text += "$o = new Point;\n"
            text += "for ($round = 0; $round < 6; $round++) " + guarded(self.body())
        return text


def guarded(code: str) -> str:
    report = "echo $e->getMessage(), ' at ', $e->getLine(), PHP_EOL;"
    return f"try {{ {code} }} catch (Error $e) {{ {report} }}\n"


def generate(seeds: range, is_small: bool) -> str:
    """One script that runs the program of each seed, and prints a line after each."""
    programs = (
        f"eval(<<<'PROGRAM'\n{Generator(seed, is_small).program()}\nPROGRAM);\n"
        f"echo '{END_MARK}', {seed}, PHP_EOL;\n"
        for seed in seeds
    )
    return PRELUDE + "".join(programs)
