--TEST--
Each version of a block keeps its own types
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function find($x) { if ($x > 5) { return null; } if ($x < 0) { return false; } return $x % 2 ? $x : $x / 4; }
function show($x) { $found = find($x); return $found === false ? 'no' : ($found ?? 'none') . ($x ? 1 : 0.5) * 3; }
for ($round = 0; $round < 3; $round++) { $all = array_map('show', range(-1, 6)); }
echo implode(' ', $all);
?>
--EXPECT--
no 01.5 13 0.53 33 13 53 none3
