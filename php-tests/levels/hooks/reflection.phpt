--TEST--
Reflection knows hooks
--INI--
phorc.language=8.5
--FILE--
<?php
function attempt(callable $action): void {
    try {
        $action();
    } catch (Throwable $e) {
        echo $e::class, ': ', $e->getMessage(), "\n";
    }
}

abstract class A {
    public int $backed = 1 { /** Doubles. */ #[Marker] final get => $this->backed * 2; set(int|string $v) => (int) $v + 1; }
    public int $virtual { get => 3; }
    abstract protected $open { set; }
    final public $plain;
}
class B extends A { protected $open; }
foreach ((new ReflectionClass('A'))->getProperties() as $p) {
    echo $p, json_encode([$p->getModifiers(), $p->isVirtual(), $p->isAbstract(), $p->isFinal(), $p->hasHooks(),
        $p->hasHook(PropertyHookType::Set), (string) $p->getSettableType(), $p->hasDefaultValue(), $p->getHooks()]), "\n";
}
$p = new ReflectionProperty('A', 'backed');
$b = new B;
$p->setValue($b, 5);
var_dump($p->getValue($b), $p->getRawValue($b));
$p->setRawValue($b, 7);
$get = $p->getHook(PropertyHookType::Get);
var_dump($get->invoke($b), $get->getAttributes()[0]->getName(), get_class_methods('B'));
echo $get, $p->getHook(PropertyHookType::Set);
attempt(fn() => (new ReflectionProperty('A', 'virtual'))->getRawValue($b));
attempt(fn() => (new ReflectionProperty('A', 'virtual'))->setRawValue($b, 1));
?>
--EXPECTF--
Property [ public int $backed = 1 { final get; set; } ]
[1,false,false,false,true,true,"string|int",true,{"get":{"name":"$backed::get","class":"A"},"set":{"name":"$backed::set","class":"A"}}]
Property [ public virtual int $virtual { get; } ]
[513,true,false,false,true,false,"never",false,{"get":{"name":"$virtual::get","class":"A"}}]
Property [ abstract protected virtual $open { set; } ]
[578,true,true,false,true,true,"",false,{"set":{"name":"$open::set","class":"A"}}]
Property [ final public $plain = NULL ]
[33,false,false,true,false,false,"",true,[]]
int(12)
int(6)
int(14)
string(6) "Marker"
array(0) {
}
/** Doubles. */
Method [ <user> final public method $backed::get ] {
  @@ %s 11 - 11

  - Parameters [0] {
  }
  - Return [ int ]
}
Method [ <user> public method $backed::set ] {
  @@ %s 11 - 11

  - Parameters [1] {
    Parameter #0 [ <required> string|int $v ]
  }
  - Return [ void ]
}
Error: Must not read from virtual property B::$virtual
Error: Property B::$virtual is read-only
