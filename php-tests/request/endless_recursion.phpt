--TEST--
Endless recursion ends at the memory limit
--FILE--
<?php
function recurse() { recurse(); }
recurse();
?>
--EXPECTF--
Fatal error: Allowed memory size of 134217728 bytes exhausted (tried to allocate %d bytes) in %s on line 2
