--TEST--
Refused: constant attributes on several
--INI--
phorc.language=8.5
--FILE--
<?php
#[A] const X = 1, Y = 2;
?>
--EXPECTF--
Fatal error: Cannot apply attributes to multiple constants at once in %s on line 2
Stack trace:
#0 {main}
