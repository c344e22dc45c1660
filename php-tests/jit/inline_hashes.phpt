--TEST--
Inline lookups find equal strings, numeric strings and colliding keys
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function read($hash, $key) { return $hash[$key] ?? 'none'; }
function bump($hash, $key) { $hash[$key]++; $hash['n'] = 1; return $hash; }
$hash = ['name' => 1, 5 => 2, -1 => 3, 1 << 40 => 4, '' => 5, 'gone' => 6];
unset($hash['gone']);
for ($i = 0; $i < 10; $i++) { read($hash, 'name'); read($hash, 5); bump($hash, 'name'); }
foreach ([strrev('eman'), '5', '05', '', 'gone', -1, 1 << 40, 0] as $key) { echo read($hash, $key), ' '; }
echo json_encode([bump($hash, strrev('eman')), bump($hash, '5'), $hash]);
?>
--EXPECT--
1 2 none 5 none 3 4 none [{"name":2,"5":2,"-1":3,"1099511627776":4,"":5,"n":1},{"name":1,"5":3,"-1":3,"1099511627776":4,"":5,"n":1},{"name":1,"5":2,"-1":3,"1099511627776":4,"":5}]
