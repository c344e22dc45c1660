--TEST--
A compiled endless loop stops at the time limit
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
set_time_limit(1);
function spin() { for ($i = 0; true; $i ^= 1) {} }
spin();
?>
--EXPECTF--
Fatal error: Maximum execution time of 1 second exceeded in %s on line 3
