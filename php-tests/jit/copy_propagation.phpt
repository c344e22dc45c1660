--TEST--
Copies stay apart when their variables are swapped or the clone exits
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function rotate($a, $b, $n) { for ($c = $a; $n > 0; $n--) { $t = $a; $a = $b; $b = $t + $c; } return [$a, $b, $c, $t]; }
for ($i = 0; $i < 10; $i++) { rotate(1, 2, 3); }
echo json_encode([rotate(1, 2, 3), rotate(PHP_INT_MAX >> 1, 2, 5)]);
?>
--EXPECT--
[[3,3,1,2],[9.223372036854776e+18,1.8446744073709552e+19,4611686018427387903,1.3835058055282164e+19]]
