--TEST--
The pipe operator
--INI--
phorc.language=8.5
--FILE--
<?php
function attempt(callable $action): void {
    try {
        $action();
    } catch (Throwable $e) {
        echo $e::class, ': ', $e->getMessage(), "\n";
    }
}

function show($x) { echo "show($x)\n"; return $x; }
function by_reference(&$x) {}
class A {
    public function twice($x) { return $x * 2; }
    public static function next($x) { return $x + 1; }
    public function __invoke($x) { return -$x; }
    public function __call($name, $arguments) { return "$name($arguments[0])"; }
}
$a = new A;
var_dump('abc' |> strtoupper(...) |> str_split(...) |> count(...) |> $a->twice(...) |> A::next(...) |> $a);
var_dump(1 + 2 |> 'show' |> [$a, 'twice'] |> (fn($x) => $x . '!') |> $a->magic(...));
var_dump('a' . 'b' |> strlen(...) == 2, null ?? 5 |> show(...));
var_dump(show(1) |> (show('strval')) |> (show(2) |> (fn($y) => fn($x) => $x + $y)));
$value = 1;
attempt(fn() => $value |> by_reference(...));
attempt(fn() => 1 |> 'missing');
attempt(fn() => 1 |> 5);
attempt(fn() => assert(1 |> show(...) |> is_string(...)));
function sum($n) { for ($i = $s = 0; $i < $n; $i++) $s += $i |> A::next(...) |> abs(...); return $s; }
var_dump(sum(1000));
?>
--EXPECT--
int(-7)
show(3)
string(9) "magic(6!)"
show(5)
bool(true)
int(5)
show(1)
show(strval)
show(2)
int(3)
Error: by_reference(): Argument #1 ($x) could not be passed by reference
Error: Call to undefined function missing()
Error: Value of type int is not callable
show(1)
AssertionError: assert(1 |> show(...) |> is_string(...))
int(500500)
