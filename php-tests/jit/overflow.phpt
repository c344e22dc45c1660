--TEST--
An int that overflows inside a clone becomes a float
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function add($a, $b) { return $a + $b; }
function power($base, $n) { $r = 1; for ($i = 0; $i < $n; $i++) { $r *= $base; } return $r; }
function count_from($i) { for ($k = 0; $k < 8; $k++) { $i++; } return $i; }
function is_still_int($i) { $next = $i + 1; return is_int($next); }
for ($i = 0; $i < 10; $i++) { add($i, 1); power(2, 8); count_from($i); is_still_int($i); }
var_dump(add(PHP_INT_MAX, 1), add(PHP_INT_MIN, -1), power(3, 39), power(3, 41), count_from(PHP_INT_MAX - 4));
var_dump(is_still_int(PHP_INT_MAX), add(2, 3));
?>
--EXPECT--
float(9.223372036854776E+18)
float(-9.223372036854776E+18)
int(4052555153018976267)
float(3.647299637717079E+19)
float(9.223372036854776E+18)
bool(false)
int(5)
