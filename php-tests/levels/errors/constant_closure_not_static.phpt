--TEST--
Refused: constant closure not static
--INI--
phorc.language=8.5
--FILE--
<?php
const X = function () {};
?>
--EXPECTF--
Fatal error: Closures in constant expressions must be static in %s on line 2
Stack trace:
#0 {main}
