--TEST--
Refused: constant closure captures
--INI--
phorc.language=8.5
--FILE--
<?php
const X = static function () use ($a) {};
?>
--EXPECTF--
Fatal error: Cannot use(...) variables in constant expression in %s on line 2
Stack trace:
#0 {main}
