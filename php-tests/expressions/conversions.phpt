--TEST--
Corners of keys, unions and operands
--FILE--
<?php
var_dump([(string) PHP_INT_MIN => 1]);
attempt(fn() => (fn(int|string $value) => $value)(1.5));
$object = new stdClass;
attempt(fn() => [] * $object);
enum Flag {
    case On;
}
var_dump(Flag::On == true);

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECTF--
array(1) {
  [-9223372036854775808]=>
  int(1)
}

Deprecated: Implicit conversion from float 1.5 to int loses precision in %s on line 3
int(1)
TypeError: Unsupported operand types: stdClass * array
bool(true)
