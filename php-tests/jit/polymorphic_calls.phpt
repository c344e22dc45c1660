--TEST--
A call with a version for each class copes with a new class
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
class A { function f($x) { return $x + 1; } }
class B { function f(&$x) { return $x = 0.5; } }
class C { static function f($x) { return static::class; } }
class D { function __call($name, $arguments) { return $name; } }
function call($o, $x) { return [$o->f($x), $x]; }
for ($i = 0; $i < 10; $i++) { call(new A, 1); call(new B, 1); }
for ($i = 0; $i < 4; $i++) { $all = array_map('call', [new A, new B, new C, new D], [1, 2, 3, 4]); }
echo json_encode($all);
?>
--EXPECT--
[[2,1],[0.5,0.5],["C",3],["f",4]]
