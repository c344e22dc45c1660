--TEST--
A fatal error in a nested fiber ends the request
--FILE--
<?php
$outer = new Fiber(function () {
    (new Fiber(fn() => trigger_error('inside', E_USER_ERROR)))->start();
    echo "not reached\n";
});
register_shutdown_function(function () use ($outer) {
    attempt(fn() => $outer->getReturn());
    var_dump(Fiber::getCurrent());
});
$outer->start();

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECTF--
Fatal error: inside in %s on line 3
FiberError: Cannot get fiber return value: The fiber exited with a fatal error
NULL
