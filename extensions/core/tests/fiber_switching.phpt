--TEST--
Values and exceptions cross a fiber's switches
--FILE--
<?php
$fiber = new Fiber(function (int $start) {
    try {
        Fiber::suspend(Fiber::suspend($start) * 2);
    } catch (Exception $exception) {
        echo 'caught ', $exception->getMessage(), "\n";
    }
    return array_map(fn() => Fiber::suspend('from a callback'), [1])[0];
});
attempt(fn() => $fiber->getReturn());
var_dump($fiber->start(start: 1), $fiber->resume(5), $fiber->throw(new Exception('thrown')));
var_dump($fiber->resume('last'), $fiber->isTerminated(), $fiber->getReturn());
attempt(fn() => $fiber->resume());
attempt(fn() => Fiber::suspend());

$silenced = new Fiber(fn() => @Fiber::suspend());
$silenced->start();
var_dump(error_reporting() === E_ALL);

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECT--
FiberError: Cannot get fiber return value: The fiber has not been started
caught thrown
int(1)
int(10)
string(15) "from a callback"
NULL
bool(true)
string(4) "last"
FiberError: Cannot resume a fiber that is not suspended
FiberError: Cannot suspend outside of a fiber
bool(true)
