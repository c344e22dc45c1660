--TEST--
#[\Override] accepts what a parent, an interface or an abstract trait method has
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

interface I { public function i(); public $p { get; } }
trait Needs { abstract public function needed(); }
trait Unchecked { #[Override] public function nothing() {} }
#[Deprecated('since ever')] trait Old {}
class A { protected function a() {} protected $q; }
class B extends A implements I {
    use Needs, Old;
    #[Override] protected $q;
    #[Override] public function a() {}
    #[Override] public function i() {}
    #[Override] public function needed() {}
    public function __construct(#[Override] public $p) {}
}
#[DelayedTargetValidation, Override] class C {}
attempt(fn() => (new ReflectionClass('C'))->getAttributes()[1]->newInstance());
?>
--EXPECTF--
Deprecated: Trait Old used by B is deprecated, since ever in %s on line 15
Error: Attribute "Override" cannot target class (allowed targets: method, property)
