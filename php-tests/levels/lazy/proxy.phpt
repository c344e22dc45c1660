--TEST--
A proxy passes each access on to its real instance
--INI--
phorc.language=8.4
--FILE--
<?php
class A {
    public int $n = 1 { set => $value * 2; }
    public function __construct(public array $list = []) {}
    public function __destruct() { echo "destruct\n"; }
    public function __clone() { echo "clone\n"; }
    public function self() { return $this; }
}
class B extends A {}
$class = new ReflectionClass('B');
$real = new A([1]);
$proxy = $class->newLazyProxy(function (B $proxy) use ($real) { echo "factory\n"; return $real; });
var_dump($proxy);
$proxy->n = 5;
$proxy->list[] = 2;
var_dump($proxy, $proxy->n, $proxy->self() === $proxy, $class->initializeLazyObject($proxy) === $real);
echo json_encode($proxy), json_encode((array) $proxy), serialize($proxy), "\n";
$copy = clone $proxy;
$copy->n = 1;
var_dump($copy->n, $proxy->n);
unset($copy, $proxy);
$cycle = $class->newLazyProxy(function () use (&$cycle) {});
$weak = WeakReference::create($cycle);
unset($cycle);
gc_collect_cycles();
var_dump($weak->get());
?>
--EXPECT--
lazy proxy object(B)#4 (0) {
  ["n"]=>
  uninitialized(int)
  ["list"]=>
  uninitialized(array)
}
factory
lazy proxy object(B)#4 (1) {
  ["instance"]=>
  object(A)#2 (2) {
    ["n"]=>
    int(10)
    ["list"]=>
    array(2) {
      [0]=>
      int(1)
      [1]=>
      int(2)
    }
  }
}
int(10)
bool(true)
bool(true)
{"n":10,"list":[1,2]}{"n":10,"list":[1,2]}O:1:"B":2:{s:1:"n";i:10;s:4:"list";a:2:{i:0;i:1;i:1;i:2;}}
clone
int(2)
int(10)
destruct
NULL
destruct
