--TEST--
What is known of a class holds for subclasses, null and other classes
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
interface Named {}
class Base { public $value = 1; private $secret = 'base'; function secret($other) { return $other->secret; } }
class Child extends Base implements Named { public $value = 2.5; public $secret = 'child'; }
class Stranger { public $first = 0; public $value = 'strange'; }
function read($o) { return $o instanceof Named ? -$o->value : $o?->value; }
function typed(?Base $o): ?Base { return $o; }
for ($i = 0; $i < 20; $i++) { read(new Base); typed(new Base); (new Base)->secret(new Base); }
var_dump(read(new Child), read(new Stranger), read(null), typed(null), (new Base)->secret(new Child));
try { typed(new Stranger); } catch (TypeError $e) { echo substr($e->getMessage(), 0, 63); }
?>
--EXPECT--
float(-2.5)
string(7) "strange"
NULL
NULL
string(4) "base"
typed(): Argument #1 ($o) must be of type ?Base, Stranger given
