--TEST--
phorc.jit_symbols names each clone in perf's map
--FILE--
<?php
require __DIR__ . '/run_phorc.inc';
$code = 'function twice($x) { return $x * 2; } array_map("twice", [1]); echo getmypid();';
$map = '/tmp/perf-' . run_phorc('-d phorc.jit=eager -d phorc.jit_symbols=perf,gdb', $code) . '.map';
var_dump(preg_match('/^[0-9a-f]+ [0-9a-f]+ php:twice\(int\)$/m', file_get_contents($map)));
unlink($map);
?>
--EXPECT--
int(1)
