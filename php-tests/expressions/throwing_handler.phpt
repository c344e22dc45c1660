--TEST--
An exception from a handler stops the instruction
--FILE--
<?php
set_error_handler(fn($level, $message) => throw new Exception($message));
attempt(fn() => $callee());
attempt(fn() => new $class);
attempt(fn() => clone $object);
attempt(fn() => throw $exception);
attempt(fn() => $GLOBALS['counter'] += 1);
var_dump(array_key_exists('counter', $GLOBALS));

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECT--
Exception: Undefined variable $callee
Exception: Undefined variable $class
Exception: Undefined variable $object
Exception: Undefined variable $exception
Exception: Undefined global variable $counter
bool(false)
