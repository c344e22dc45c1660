--TEST--
What may be passed and returned by reference
--FILE--
<?php
function change(&$value) { $value = 'changed'; }
function value() { return 1; }
function &typed(): array { return null; }
change(@value());
$pair = [1];
change([&$first] = $pair);
var_dump($pair);
attempt(fn() => typed());

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECTF--
Notice: Only variables should be passed by reference in %s on line 5
string(7) "changed"
TypeError: typed(): Return value must be of type array, null returned
