--TEST--
The level decides the version and which builtins exist
--INI--
phorc.language=8.4
--FILE--
<?php
var_dump(PHP_MINOR_VERSION, intdiv(PHP_VERSION_ID, 100), substr(phpversion(), 0, 4), E_ALL);
var_dump((new ReflectionExtension('Core'))->getConstants()['E_ALL']);
?>
--EXPECT--
int(4)
int(804)
string(4) "8.4."
int(30719)
int(30719)
