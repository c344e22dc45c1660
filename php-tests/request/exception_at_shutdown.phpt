--TEST--
The exception handler does not see what shutdown throws
--FILE--
<?php
set_exception_handler(fn() => print("not reached\n"));
register_shutdown_function(fn() => throw new Exception('late'));
?>
--EXPECTF--
Fatal error: Uncaught Exception: late in %s:3
Stack trace:
#0 [internal function]: {closure}()
#1 {main}
  thrown in %s on line 3
