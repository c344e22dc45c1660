--TEST--
Refused: void cast as value
--INI--
phorc.language=8.5
--FILE--
<?php
$a = (void) 1;
?>
--EXPECTF--
Parse error: syntax error, unexpected token "(void)" in %s on line 2
