--TEST--
clone takes the properties to change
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
    public string $name = 'a' { set => strtoupper($value); }
    private $secret = 1;
    public function __construct(public readonly int $n = 1, final public int $free = 0) {}
    public function __clone() { echo "__clone\n"; }
    public function with(array $changes) { return clone($this, $changes); }
}
$a = new A;
print_r($a->with(['n' => 2, 'name' => 'b', 'secret' => 3]));
print_r(clone(object: $a, withProperties: ['free' => '4']));
attempt(fn() => clone($a, ['n' => 2]));
attempt(fn() => clone($a, ['secret' => 2]));
attempt(fn() => clone($a, ['free' => 'x']));
attempt(fn() => $a->with(['n' => 2])->n = 3);
attempt(fn() => clone 1);
attempt(fn() => clone($a, 1));
$x = 1;
attempt(fn() => clone($a, ['free' => &$x]));
var_dump(count(array_map(clone(...), [$a])), clone($a,) == $a, (new ReflectionProperty('A', 'free'))->isFinal());
?>
--EXPECT--
__clone
A Object
(
    [name] => B
    [secret:A:private] => 3
    [n] => 2
    [free] => 0
)
__clone
A Object
(
    [name] => a
    [secret:A:private] => 1
    [n] => 1
    [free] => 4
)
__clone
Error: Cannot modify protected(set) readonly property A::$n from global scope
__clone
Error: Cannot access private property A::$secret
__clone
TypeError: Cannot assign string to property A::$free of type int
__clone
Error: Cannot modify readonly property A::$n
TypeError: clone(): Argument #1 ($object) must be of type object, int given
TypeError: clone(): Argument #2 ($withProperties) must be of type array, int given
__clone
Error: Cannot assign by reference when cloning with updated properties
__clone
__clone
int(1)
bool(true)
bool(true)
