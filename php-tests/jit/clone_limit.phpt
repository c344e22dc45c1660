--TEST--
Past the limit, one generic clone takes every other signature
--FILE--
<?php
function run_phorc(string $options, string $code): string {
    return shell_exec(escapeshellarg(PHP_BINARY) . " -n $options -r " . escapeshellarg($code) . ' 2>&1');
}
$code = 'function kind($x) { return gettype($x); }
    foreach ([1, 1.5, "s", [], null, true, new stdClass] as $x) { for ($i = 0; $i < 3; $i++) { $name = "kind"; $name($x); } }';
$stats = json_decode(run_phorc('-d phorc.jit=eager -d phorc.jit_disable=speculation --jit-stats', $code), true);
echo implode(' ', array_column(array_column($stats['functions'], 'clones', 'name')['kind'], 'signature')), "\n";
?>
--EXPECT--
(int) (float) (string) (array) (any)
