--TEST--
Property slots respect subclasses, types, readonly and magic
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
class Base {
    public int $n = 0;
    private $secret = 'base';
    public readonly int $id;
    function bump() { $this->n++; return $this->secret . $this->n; }
    function name(int $id) { $this->id = $id; }
    function forget() { unset($this->n); }
    function put($n) { $this->n = $n; }
}
class Child extends Base {
    public $secret = 'child';
    function __get($name) { return 40; }
    function __set($name, $value) { echo "set $name $value\n"; }
}
for ($i = 0; $i < 10; $i++) { $base = new Base; $base->bump(); $base->name($i); $base->put($i); }
$child = new Child;
echo $child->bump(), "\n";
$child->forget();
$child->put(3);
echo $child->bump(), "\n";
$base->put(PHP_INT_MAX);
foreach ([fn () => $base->bump(), fn () => $base->name(1), fn () => $base->put('x')] as $attempt) {
    try { $attempt(); } catch (Error $e) { echo $e->getMessage(), "\n"; }
}
?>
--EXPECT--
base1
set n 3
set n 41
base40
Cannot increment property Base::$n of type int past its maximal value
Cannot modify readonly property Base::$id
Cannot assign string to property Base::$n of type int
