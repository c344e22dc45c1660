--TEST--
Exits are counted by reason
--FILE--
<?php
require __DIR__ . '/run_phorc.inc';
$code = 'function next_after($n) { return $n + 1; } next_after(1); var_dump(next_after(PHP_INT_MAX));';
[$result, $json] = explode("\n", run_phorc('-d phorc.jit=eager --jit-stats', $code), 2);
echo $result, "\n", json_encode(json_decode($json, true)['functions'][0]['clones'][0]['exits']), "\n";
?>
--EXPECT--
float(9.223372036854776E+18)
{"overflow":1}
