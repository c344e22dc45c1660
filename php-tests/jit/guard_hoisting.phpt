--TEST--
A guard that fails before its loop changes nothing, even if the loop never runs
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
class Point { public $x = 2; }
class Other { public $w = 0; public $x = 0.5; }
function sum($p, $list, $n) { for ($sum = $i = 0; $i < $n; $i++) { $sum += $p->x * $list[0]; } return $sum; }
for ($i = 0; $i < 10; $i++) { sum(new Point, [1], 3); }
for ($i = 0; $i < 3; $i++) { var_dump(sum(new Other, [1], 2), sum(new stdClass, ['k' => 1], 0), sum(new Point, [1.5], 1)); }
?>
--EXPECT--
float(1)
int(0)
float(3)
float(1)
int(0)
float(3)
float(1)
int(0)
float(3)
