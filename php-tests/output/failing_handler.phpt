--TEST--
A handler that returns false is disabled, and its text passes
--FILE--
<?php
ob_start(fn() => false);
echo "first\n";
ob_flush();
echo "second\n";
var_dump(ob_get_status()['flags'] & PHP_OUTPUT_HANDLER_DISABLED);
?>
--EXPECT--
first
second
int(8192)
