--TEST--
An incompatible method is shown with its types and defaults
--FILE--
<?php
class Base { function run(self $a, ?int &$b = null, $c = 'a rather long text', $d = [1], $e = PHP_OS, ...$f): static {} }
class Derived extends Base { function run(parent $a, int|string $b = 2): void {} }
?>
--EXPECTF--
Fatal error: Declaration of Derived::run(Base $a, string|int $b = 2): void must be compatible with Base::run(Base $a, ?int &$b = null, $c = 'a rather l...', $d = [...], $e = PHP_OS, ...$f): static in %s on line 3
