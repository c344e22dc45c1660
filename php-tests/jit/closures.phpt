--TEST--
A call site that has seen one closure meets others
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function apply(callable $f, $x) { return $f($x); }
function scale($by) { return function ($x) use ($by) { return $x * $by; }; }
for ($i = 0; $i < 20; $i++) { apply(scale(2), $i); }
$calls = 0;
var_dump(apply(scale(0.5), 3), apply('abs', -4), apply(function (&$x) use (&$calls) { return $x + ++$calls; }, 1), $calls);
?>
--EXPECT--
float(1.5)
int(4)
int(2)
int(1)
