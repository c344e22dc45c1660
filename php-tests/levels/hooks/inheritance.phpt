--TEST--
Hooks are inherited, replaced and added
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

interface Named { public string $name { get; } public int $size { get; set; } }
abstract class Base implements Named {
    public $first = 1;
    public int $size = 2;
    public $last = 3;
    abstract public iterable $items { get; }
    public function grow() { $this->size = $this->size + 1; $this->size++; return $this->size; }
}
trait Loud { public string $name = 'x' { get => strtoupper($this->name) . self::class; } }
class Plain extends Base { public string $name = 'plain'; public array $items = []; }
class Child extends Base {
    use Loud;
    public int $size = 5 { get => parent::$size::get() * 10; set { parent::$size::set($value % 7); } }
    public array $items { get => [1]; }
}
class Grandchild extends Child {
    public int $size = 6 { set { echo "set $value\n"; parent::$size::set($value); } }
}
foreach ([new Plain, new Child, new Grandchild] as $object) {
    var_dump($object->grow(), $object->name, $object);
    echo json_encode($object), "\n";
}
class Orphan extends Base { public string $name { get => parent::$name::get(); } public array $items = []; public $other { get => parent::$other::get(); } }
attempt(fn() => (new Orphan)->name);
attempt(fn() => (new Orphan)->other);
?>
--EXPECTF--
Fatal error: Named and Loud define the same hooked property ($name) in the composition of Child. Conflict resolution between hooked properties is currently not supported. Class was composed in %s on line 20
