--TEST--
__clone may set each readonly property once
--INI--
phorc.language=8.3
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
    public function __construct(public readonly int $n, public readonly array $list, public readonly object $o) {}
    public function __clone() {
        $this->n++;
        attempt(fn() => $this->n = 9);
        attempt(fn() => $this->list[] = 1);
        unset($this->o);
        $this->o = new ArrayObject;
    }
    public function change() { $this->list = []; }
}
$b = clone $a = new A(1, [], new stdClass);
var_dump($a->n, $b->n, $b->o::class);
attempt($b->change(...));
attempt(fn() => (new readonly class(1) { public function __construct(public int $x) {} })->x = 2);
?>
--EXPECTF--
Fatal error: Cannot use temporary expression in write context in %s on line 24
