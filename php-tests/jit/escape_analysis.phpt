--TEST--
What was never allocated has its id, its fields and its end when they are seen
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
final class Vec {
    function __construct(public $x, public $held = null) {}
    function plus(Vec $other): Vec { return new Vec($this->x + $other->x); }
}
class Loud { function __destruct() { echo "~"; } }
function sum($n, $step) {
    for ($i = $total = 0; $i < $n; $i++) {
        $a = new Vec($i);
        $b = $a->plus(new Vec($step));
        $add = fn ($x) => $x + $step;
        [$low, $high] = [$b->x, $add($i)];
        $total += $low + $high;
        if ($i === 50) { var_dump($a, $b); }
    }
    return $total;
}
function holding($loud) { $v = new Vec(1, $loud ? new Loud : null); $x = $v->x; $v = 0; return $x; }
for ($i = 0; $i < 10; $i++) { sum(3, 1); holding(true); }
var_dump(sum(3, 1), spl_object_id(new stdClass), sum(3, PHP_INT_MAX), sum(52, 1), spl_object_id(new stdClass));
try { sum(2, []); } catch (TypeError $e) { echo $e->getTraceAsString(); }
?>
--EXPECTF--
~~~~~~~~~~object(Vec)#4 (2) {
  ["x"]=>
  int(50)
  ["held"]=>
  NULL
}
object(Vec)#1 (2) {
  ["x"]=>
  int(51)
  ["held"]=>
  NULL
}
int(12)
int(5)
float(5.5340232221128655E+19)
int(2756)
int(1)
#0 %s(10): Vec->plus(Object(Vec))
#1 %s(21): sum(2, Array)
#2 {main}
