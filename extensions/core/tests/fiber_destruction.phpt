--TEST--
A suspended fiber runs its finally blocks when it is freed
--FILE--
<?php
function inner() {
    try {
        yield Fiber::suspend();
    } finally {
        echo "inner\n";
    }
}
function outer() {
    try {
        yield from inner();
    } finally {
        echo "outer\n";
    }
}
$fiber = new Fiber(function () {
    $self = Fiber::getCurrent();
    try {
        Fiber::suspend();
    } finally {
        attempt(fn() => Fiber::suspend());
    }
});
$fiber->start();
unset($fiber);
echo "collecting\n";
gc_collect_cycles();

$generator = outer();
$fiber = new Fiber(function () use ($generator, &$fiber) { $generator->current(); });
$fiber->start();
attempt(fn() => $generator->next());
echo "end\n";

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECT--
collecting
FiberError: Cannot suspend in a force-closed fiber
Error: Cannot resume an already running generator
end
inner
outer
