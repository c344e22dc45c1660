--TEST--
A ghost is initialized in place when its state is needed
--INI--
phorc.language=8.4
--FILE--
<?php
#[AllowDynamicProperties]
class A {
    public int $id;
    public array $list = [];
    private $secret = 's';
    public $computed { get => 'computed'; }
    public function __construct() { $this->id = 1; }
    public function secret() { return $this->secret; }
    public function nothing() {}
}
$class = new ReflectionClass('A');
$make = fn(int $options = 0) => $class->newLazyGhost(function (A $a) { echo '[init] '; $a->__construct(); }, $options);
var_dump($make());
$uses = [
    'read' => fn($a) => $a->id, 'write' => fn($a) => $a->id = 2, 'append' => fn($a) => $a->list[] = 1,
    'isset' => fn($a) => isset($a->id), 'unset' => function ($a) { unset($a->id); }, 'dynamic' => fn($a) => $a->other = 1,
    'private' => fn($a) => $a->secret(), 'method' => fn($a) => $a->nothing(), 'virtual' => fn($a) => $a->computed,
    'cast' => fn($a) => (array) $a, 'vars' => get_object_vars(...), 'mangled' => get_mangled_object_vars(...),
    'json' => json_encode(...), 'serialize' => serialize(...), 'export' => fn($a) => strlen(var_export($a, true)),
    'clone' => fn($a) => clone $a, 'compare' => fn($a) => $a == new A, 'foreach' => function ($a) { foreach ($a as $v); },
];
foreach ($uses as $name => $use) {
    $result = $use($a = $make());
    echo $name, ' ', json_encode([$class->isUninitializedLazyObject($a), $result]), "\n";
}
echo serialize($make(ReflectionClass::SKIP_INITIALIZATION_ON_SERIALIZE)), "\n";
$class->getProperty('id')->setRawValueWithoutLazyInitialization($a = $make(), '7');
$class->getProperty('list')->skipLazyInitialization($a);
var_dump($a->id, $a->list, $class->getProperty('secret')->isLazy($a), $class->getLazyInitializer($a) instanceof Closure);
$class->getProperty('secret')->skipLazyInitialization($a);
var_dump($class->isUninitializedLazyObject($a), $class->getLazyInitializer($a));
print_r($class->markLazyObjectAsInitialized($make()));
?>
--EXPECT--
lazy ghost object(A)#4 (0) {
  ["id"]=>
  uninitialized(int)
  ["list"]=>
  uninitialized(array)
}
[init] read [false,1]
[init] write [false,2]
[init] append [false,1]
[init] isset [false,true]
[init] unset [false,null]
[init] dynamic [false,1]
[init] private [false,"s"]
method [true,null]
virtual [true,"computed"]
cast [true,[]]
[init] vars [false,{"id":1,"list":[],"computed":"computed"}]
mangled [true,[]]
[init] json [false,"{\"id\":1,\"list\":[],\"computed\":\"computed\"}"]
[init] serialize [false,"O:1:\"A\":3:{s:2:\"id\";i:1;s:4:\"list\";a:0:{}s:9:\"\u0000A\u0000secret\";s:1:\"s\";}"]
[init] export [false,117]
[init] clone [false,{"id":1,"list":[],"computed":"computed"}]
[init] compare [false,true]
[init] foreach [false,null]
O:1:"A":0:{}
int(7)
array(0) {
}
bool(true)
bool(true)
bool(false)
NULL
A Object
(
    [list] => Array
        (
        )

    [secret:A:private] => s
)
