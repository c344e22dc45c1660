--TEST--
A backed enum checks all its cases on first use
--FILE--
<?php
const ONE = 1;
enum Twice: int {
    case First = ONE;
    case Second = 1;
}
enum Level: int {
    case Low = 1;
}
attempt(fn() => Twice::First);
attempt(fn() => Level::from('1'));
attempt(fn() => Level::from([]));

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECT--
Error: Duplicate value in enum Twice for cases First and Second
enum(Level::Low)
TypeError: Level::from(): Argument #1 ($value) must be of type int, array given
