--TEST--
Ranges remove only the checks that cannot fail
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function up_to($from, $limit) { for ($i = $from; $i <= $limit; $i++) { if (is_float($i)) { return $i; } } return $i; }
function below($n) { return $n < 10 ? $n - 1 : $n & 0xff; }
for ($i = 0; $i < 10; $i++) { up_to(0, 5); below($i + 5); }
var_dump(up_to(PHP_INT_MAX - 2, PHP_INT_MAX), below(PHP_INT_MIN), below(PHP_INT_MAX));
?>
--EXPECT--
float(9.223372036854776E+18)
float(-9.223372036854776E+18)
int(255)
