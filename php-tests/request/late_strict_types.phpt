--TEST--
An empty statement may not come before strict_types
--FILE--
<?php
eval(';declare(strict_types=1);');
?>
--EXPECTF--
Fatal error: strict_types declaration must be the very first statement in the script in %s(2) : eval()'d code on line 1
