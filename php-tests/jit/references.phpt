--TEST--
References, also inside arrays and typed properties
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
class Box { public int $n = 0; }
function bump(&$a, &$b) { for ($i = 0; $i < 6; $i++) { $a++; $b = $b + $a; } }
function overwrite(array $list) { for ($i = 0; $i < 6; $i++) { $list[1] = $i; } return $list[1]; }
function halve(&$n) { for ($i = 0; $i < 6; $i++) { $n = $n / 2; } }
for ($i = 0; $i < 6; $i++) { $x = 0; $y = 0; bump($x, $y); overwrite([1, 2]); $z = 1024; halve($z); }
$same = 1;
bump($same, $same);
$outside = 9;
overwrite([1, &$outside]);
var_dump($same, $outside);
$box = new Box;
$box->n = 8;
halve($box->n);
var_dump($box->n);
?>
--EXPECTF--
int(190)
int(5)

Deprecated: Implicit conversion from float 0.5 to int loses precision in %s on line 5
int(0)
