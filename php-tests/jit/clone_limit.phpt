--TEST--
At the limit, one clone takes what the other signatures have in common
--FILE--
<?php
require __DIR__ . '/run_phorc.inc';
$code = 'function kind($x, $n) { return is_array($x) ? $n : $n + 1; }
    foreach ([1, 1.5, "s", [], null, true, new stdClass] as $x) { for ($i = 0; $i < 3; $i++) { array_map("kind", [$x], [1]); } }';
$stats = json_decode(run_phorc('-d phorc.jit=eager -d phorc.jit_disable=speculation --jit-stats', $code), true);
foreach (array_column($stats['functions'], 'clones', 'name')['kind'] as $clone) {
    echo $clone['signature'], ' ', $clone['state'], "\n";
}
?>
--EXPECT--
(int, int) current
(float, int) current
(string, int) current
(array, int) current
(null, int) replaced
(any, int) current
