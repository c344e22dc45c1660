--TEST--
A clone for one receiver class never runs for another
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
abstract class Shape {
    function total() { for ($sum = $i = 0; $i < 2; $i++) { $sum += $this->side(); } return $sum; }
}
class A extends Shape { function side() { return 1; } }
class B extends Shape { function side() { return 2.5; } }
class C extends A { function side() { return '7'; } }
function via(Shape $shape) { return $shape->total(); }
for ($i = 0; $i < 20; $i++) { via(new A); via(new B); }
var_dump(via(new A), via(new B), via(new C), array_map('via', [new C, new B]));
?>
--EXPECT--
int(2)
float(5)
int(14)
array(2) {
  [0]=>
  int(14)
  [1]=>
  float(5)
}
