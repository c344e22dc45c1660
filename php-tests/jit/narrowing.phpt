--TEST--
A sum that starts as an int is an int until a float joins it
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function sum($n, $step) { $sum = 0; for ($i = 0; $i < $n; $i++) { $sum += $step; } return $sum; }
function sign($n) { $z = 0; for ($i = 0; $i < $n; $i++) { $z = $z * 0.5; } return $z * -1; }
function square($n) { $z = 3; for ($i = 0; $i < $n; $i++) { $z = $z * $z - 8.5; } return $z * $z; }
for ($i = 0; $i < 10; $i++) { sum($i % 3, 0.5); sign($i % 3); square($i % 3); }
var_dump(sum(0, 0.5), sum(3, 0.5), sign(0), sign(1), square(0), square(2));
?>
--EXPECT--
int(0)
float(1.5)
int(0)
float(-0)
int(9)
float(68.0625)
