--TEST--
A property may be set from fewer places than it is read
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

class A {
    public private(set) int $n = 1;
    protected(set) array $list = [];
    private(set) ?object $object;
    public private(set) static int $count = 0;
    public protected(set) static array $all = [];
    public readonly int $late;
    public function __construct(private(set) string $name = 'a') { $this->object = new stdClass; }
    public function bump() { $this->n++; self::$count++; }
}
class B extends A {
    public function change() { $this->list[] = 1; $this->late = 1; static::$all[] = 1; $this->n = 5; }
}
$b = new B;
for ($i = 0; $i < 2; $i++) {
    $b->bump();
    attempt(fn() => $b->n = 2);
    attempt(fn() => $b->n++);
    attempt(fn() => $b->name .= 'x');
    attempt(fn() => $b->list[] = 1);
    attempt(function () use ($b) { $r = &$b->n; });
    attempt(function () use ($b) { unset($b->list); });
    attempt(function () use ($b) { foreach ($b as &$value); });
    attempt(fn() => A::$count = 5);
    attempt(fn() => A::$count++);
    attempt(fn() => A::$all[] = 5);
    attempt(fn() => (new A)->late = 5);
    $b->object->x = $i;
}
attempt($b->change(...));
print_r($b);
var_dump(A::$count, A::$all);
foreach ((new ReflectionClass('A'))->getProperties() as $p)
    echo implode(' ', Reflection::getModifierNames($p->getModifiers())), ' ', $p->getModifiers(), ' ', $p;
?>
--EXPECTF--
Fatal error: Cannot use temporary expression in write context in %s on line 36
Stack trace:
#0 {main}
