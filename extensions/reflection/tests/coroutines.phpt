--TEST--
Suspended generators and fibers tell where they are
--FILE--
<?php
function inner($n) { yield $n; }
function outer() { yield from inner(1); }
$generator = outer();
$generator->current();
$reflector = new ReflectionGenerator($generator);
echo $reflector->getExecutingLine(), ' ', implode(' ', array_column($reflector->getTrace(), 'function')), "\n";
echo (new ReflectionGenerator($reflector->getExecutingGenerator()))->getFunction()->name, "\n";

function pause() { Fiber::suspend(); }
$fiber = new Fiber(fn() => pause());
$fiber->start();
$reflector = new ReflectionFiber($fiber);
echo $reflector->getExecutingLine(), ' ', implode(' ', array_column($reflector->getTrace(), 'function')), "\n";
?>
--EXPECT--
3 inner outer
inner
10 suspend pause {closure}
