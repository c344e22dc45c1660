--TEST--
Destructors run after an uncaught exception
--FILE--
<?php
class Noisy {
    public function __destruct() { echo "destructor\n"; }
}
$object = new Noisy;
register_shutdown_function(fn() => print("\nshutdown\n"));
throw new Exception('uncaught');
?>
--EXPECTF--
Fatal error: Uncaught Exception: uncaught in %s:7
Stack trace:
#0 {main}
  thrown in %s on line 7

shutdown
destructor
