--TEST--
A clone for one captured type never runs for another
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function scaler($by) { return function ($x) use ($by) { for ($i = 0; $i < 2; $i++) { $x *= $by; } return $x; }; }
function apply($f) { return $f(3); }
for ($i = 0; $i < 20; $i++) { apply(scaler(2)); apply(scaler(0.5)); }
var_dump(apply(scaler(2)), apply(scaler(0.5)), apply(scaler('3')), apply(scaler(PHP_INT_MAX)));
?>
--EXPECT--
int(12)
float(0.75)
int(27)
float(2.5521177519070385E+38)
