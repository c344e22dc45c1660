--TEST--
Refused: no discard constructor
--INI--
phorc.language=8.5
--FILE--
<?php
class A { #[NoDiscard] public function __construct() {} }
?>
--EXPECTF--
Fatal error: Method A::__construct cannot be #[\NoDiscard] in %s on line 2
Stack trace:
#0 {main}
