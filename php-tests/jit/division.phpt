--TEST--
Division, remainders and shifts keep their edge cases
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function divide($a, $b) { return $a / $b; }
function remainder($a, $b) { return $a % $b; }
function shift($a, $b) { return [$a << $b, $a >> $b]; }
function attempt(string $f, $a, $b): void {
    try { echo json_encode($f($a, $b), JSON_PRESERVE_ZERO_FRACTION), "\n"; } catch (Error $e) { echo $e->getMessage(), "\n"; }
}
for ($i = 1; $i < 10; $i++) { divide(6 * $i, 3); remainder($i, 4); shift($i, 2); }
foreach ([[7, 2], [PHP_INT_MIN, -1], [1, 0], [-7, 64], [-7, 3], [1, -2]] as [$a, $b]) {
    foreach (['divide', 'remainder', 'shift'] as $f) { attempt($f, $a, $b); }
}
?>
--EXPECT--
3.5
1
[28,1]
9.223372036854776e+18
0
Bit shift by negative number
Division by zero
Modulo by zero
[1,1]
-0.109375
-7
[0,-1]
-2.3333333333333335
-1
[-56,-1]
-0.5
1
Bit shift by negative number
