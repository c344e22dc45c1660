--TEST--
LLVM is loaded only once there is something to compile
--FILE--
<?php
require __DIR__ . '/run_phorc.inc';
$code = 'function f() {} f(); var_dump(str_contains(file_get_contents("/proc/self/maps"), "orc.so"));';
echo run_phorc('', $code), run_phorc('-d phorc.jit=off', $code), run_phorc('-d phorc.jit=eager', $code);
echo run_phorc('-d phorc.jit=fast', 'echo ini_get("phorc.jit");');
?>
--EXPECTF--
bool(false)
bool(false)
bool(true)

Warning: phorc.jit must be on, off or eager, not "fast" in %s on line %d
on
