--TEST--
A static variable's initializer is any expression, and runs once
--INI--
phorc.language=8.3
--FILE--
<?php
function attempt(callable $action): void {
    try {
        $action();
    } catch (Throwable $e) {
        echo $e::class, ': ', $e->getMessage(), "\n";
    }
}

function make($x) { echo "make($x)\n"; return $x; }
function counter($start) { static $n = make($start), $none = make(null); return ++$n; }
var_dump((new ReflectionFunction('counter'))->getStaticVariables());
var_dump(counter(10), counter(20), (new ReflectionFunction('counter'))->getStaticVariables());
function recursive($depth) { static $first = $depth < 2 ? recursive($depth + 1) . 'x' : 'deep'; return $first; }
var_dump(recursive(0));
function failing($fails) { static $x = $fails ? throw new Exception('no') : 1; return $x++; }
attempt(fn() => failing(true));
var_dump(failing(false), failing(true));
$closure = function () { static $x = make(1); return $x++; };
var_dump($closure->call(new class {}), $closure(), $closure());
?>
--EXPECT--
array(2) {
  ["n"]=>
  NULL
  ["none"]=>
  NULL
}
make(10)
make()
int(11)
int(12)
array(2) {
  ["n"]=>
  int(12)
  ["none"]=>
  NULL
}
string(4) "deep"
Exception: no
int(1)
int(2)
make(1)
int(1)
int(2)
int(3)
