--TEST--
Deep recursion works, and endless recursion is an error
--INI--
memory_limit=-1
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function depth($n) { return $n === 0 ? 0 : depth($n - 1) + 1; }
echo depth(50000), "\n";
depth(-1);
?>
--EXPECTF--
50000

Fatal error: Maximum call stack size reached. Infinite recursion? in %s on line %d
