--TEST--
define(), defined() and constant()
--FILE--
<?php
class Holder {
    const OPEN = 1;
    private const CLOSED = 2;
}
$element = 1;
define('Space\LIST_OF', [&$element]);
$element = 2;
echo json_encode([constant('space\LIST_OF'), defined('Space\list_of'), defined('Holder::CLOSED')]), "\n";
var_dump(define('PHP_EOL', 'x'), array_keys(get_defined_constants(true)['user']));
attempt(fn() => constant('holder::CLOSED'));
attempt(fn() => constant('MISSING'));
attempt(fn() => define('A::B', 1));
$cycle = [];
$cycle[] = &$cycle;
attempt(fn() => define('CYCLE', $cycle));
var_dump(PHP_INT_MIN + PHP_INT_MAX, version_compare(PHP_VERSION, '8.2.0', '>='));

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECTF--
[[1],false,false]

Warning: Constant PHP_EOL already defined in %s on line 10
bool(false)
array(1) {
  [0]=>
  string(13) "Space\LIST_OF"
}
Error: Cannot access private constant holder::CLOSED
Error: Undefined constant "MISSING"
ValueError: define(): Argument #1 ($constant_name) cannot be a class constant
ValueError: define(): Argument #2 ($value) cannot be a recursive array
int(-1)
bool(true)
