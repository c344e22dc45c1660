--TEST--
Closure::getCurrent() and the handler getters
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

$factorial = function ($n) { return $n < 2 ? 1 : $n * Closure::getCurrent()($n - 1); };
var_dump($factorial(5));
function named() { return Closure::getCurrent(); }
attempt(named(...));
var_dump(get_error_handler(), get_exception_handler());
set_error_handler('strlen');
set_exception_handler($factorial);
var_dump(get_error_handler(), get_exception_handler() === $factorial);
?>
--EXPECT--
int(120)
Error: Current function is not a closure
NULL
NULL
string(6) "strlen"
bool(true)
