--TEST--
Constant expressions read no objects but enum cases
--FILE--
<?php
enum Suit: string {
    case Hearts = 'H';
}
const VALUE = Suit::Hearts->value;
echo VALUE, "\n";
attempt(fn() => eval('const A = (new stdClass)->name;'));
attempt(fn() => eval('const B = Suit::Hearts[0];'));
attempt(fn() => eval('const C = [...new stdClass];'));
attempt(fn() => eval('const D = self::class;'));
attempt(fn() => self::class);

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECT--
H
Error: Fetching properties on non-enums in constant expressions is not allowed
Error: Cannot use [] on objects in constant expression
Error: Only arrays can be unpacked in constant expression
Error: Cannot use "self" when no class scope is active
Error: Cannot use "self" in the global scope
