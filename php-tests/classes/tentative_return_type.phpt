--TEST--
A missing return type on a builtin interface's method is deprecated unless announced
--FILE--
<?php
class Quiet implements Countable { #[ReturnTypeWillChange] function count() { return 1; } }
class Loud implements Countable { function count() { return 2; } }
echo count(new Quiet) + count(new Loud), "\n";
?>
--EXPECTF--
Deprecated: Return type of Loud::count() should either be compatible with Countable::count(): int, or the #[\ReturnTypeWillChange] attribute should be used to temporarily suppress the notice in %s on line 3
3
