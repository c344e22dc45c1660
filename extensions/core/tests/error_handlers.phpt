--TEST--
Error handlers nest, filter by level and may decline
--FILE--
<?php
set_error_handler(function ($level, $message) { echo "outer: $message\n"; });
set_error_handler(function ($level, $message) { echo "inner: $message\n"; return false; }, E_USER_NOTICE);
trigger_error('first');
echo error_get_last()['message'], "\n";
error_clear_last();
var_dump(error_get_last());
restore_error_handler();
trigger_error('second', E_USER_ERROR);
attempt(fn() => trigger_error('third', E_ERROR));
var_dump(error_reporting(E_WARNING), ini_get('error_reporting'));
set_exception_handler(fn($exception) => print($exception->getMessage()));
throw new Exception('handled');

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECTF--
inner: first

Notice: first in %s on line 4
first
NULL
outer: second
ValueError: trigger_error(): Argument #2 ($error_level) must be one of E_USER_ERROR, E_USER_WARNING, E_USER_NOTICE, or E_USER_DEPRECATED
int(32767)
string(1) "2"
handled
