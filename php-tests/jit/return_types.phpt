--TEST--
A caller copes when its callee's clone returns another type after all
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function grow($x) { for ($i = 0; $i < 1; $i++) { $x *= 2; } return $x; }
function outer($x) { return grow($x) + 1; }
function down($n, $end) { return $n === 0 ? $end * 2 : down($n - 1, $end); }
for ($i = 0; $i < 20; $i++) { outer($i); down(3, $i); }
var_dump(outer(PHP_INT_MAX), down(3, PHP_INT_MAX), outer(2));
?>
--EXPECT--
float(1.8446744073709552E+19)
float(1.8446744073709552E+19)
int(5)
