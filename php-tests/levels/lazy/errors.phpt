--TEST--
A failed initializer leaves its object lazy, and resetting makes one lazy again
--INI--
phorc.language=8.4
--FILE--
<?php
function attempt(callable $action): void {
    try {
        $action();
    } catch (Throwable $e) {
        echo $e::class, ': ', $e->getMessage(), "\n";
    }
}

class A {
    public $a = 1;
    public static $s;
    public function __construct(public readonly int $id = 1) {}
    public function __destruct() { echo "destruct\n"; }
}
class Wider extends A { public $b; }
class Collection extends ArrayObject {}
$class = new ReflectionClass('A');
$ghost = $class->newLazyGhost(function ($a) { $a->a = 5; throw new Exception('failed'); });
attempt(fn() => $ghost->a);
var_dump($ghost);
attempt(fn() => $class->newLazyGhost(fn() => 1)->a);
attempt(fn() => $class->newLazyProxy(fn() => null)->a);
attempt(fn() => $class->newLazyProxy(fn($proxy) => $proxy)->a);
attempt(fn() => $class->newLazyProxy(fn() => new stdClass)->a);
attempt(fn() => (new ReflectionClass('Collection'))->newLazyGhost('strlen'));
attempt(fn() => (new ReflectionClass('ArrayObject'))->newLazyGhost('strlen'));
attempt(fn() => (new ReflectionClass('Countable'))->newLazyGhost('strlen'));
attempt(fn() => $class->newLazyGhost('strlen', 1));
attempt(fn() => $class->newLazyGhost('strlen', ReflectionClass::SKIP_DESTRUCTOR));
attempt(fn() => $class->resetAsLazyGhost($ghost, 'strlen'));
attempt(fn() => $class->resetAsLazyGhost(new stdClass, 'strlen'));
attempt(fn() => $class->getProperty('s')->skipLazyInitialization($ghost));
var_dump($class->isUninitializedLazyObject((new ReflectionClass('stdClass'))->newLazyGhost('strlen') ? $ghost : null));
$a = new A;
$class->resetAsLazyGhost($a, function ($a) { $a->__construct(2); });
var_dump($a->id);
$class->resetAsLazyProxy($a, fn() => new A(3), ReflectionClass::SKIP_DESTRUCTOR);
var_dump($a->id);
?>
--EXPECT--
Exception: failed
lazy ghost object(A)#3 (0) {
  ["id"]=>
  uninitialized(int)
}
TypeError: Lazy object initializer must return NULL or no value
TypeError: Lazy proxy factory must return an instance of a class compatible with A, null returned
Error: Lazy proxy factory must return a non-lazy object
TypeError: The real instance class stdClass is not compatible with the proxy class A. The proxy must be a instance of the same class as the real instance, or a sub-class with no additional properties, and no overrides of the __destructor or __clone methods.
Error: Cannot make instance of internal class lazy: Collection inherits internal class ArrayObject
Error: Cannot make instance of internal class lazy: ArrayObject is internal
Error: Cannot make instance of internal class lazy: Countable is internal
ReflectionException: ReflectionClass::newLazyGhost(): Argument #2 ($options) contains invalid flags
ReflectionException: ReflectionClass::newLazyGhost(): Argument #2 ($options) does not accept ReflectionClass::SKIP_DESTRUCTOR
ReflectionException: Object is already lazy
TypeError: ReflectionClass::resetAsLazyGhost(): Argument #1 ($object) must be of type A, stdClass given
ReflectionException: Can not use skipLazyInitialization on static property A::$s
bool(true)
destruct
int(2)
int(3)
destruct
