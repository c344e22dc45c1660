--TEST--
Compiled code copies a shared array before it writes
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function fill(array $list) { $kept = []; for ($i = 0; $i < 8; $i++) { $kept[] = $list; $list[$i % 2] = $i; $list[] = 0; } return $kept[3]; }
function nested(array $grid) { for ($i = 0; $i < 8; $i++) { $before = $grid; $grid[0][0] += 1; } return [$before, $grid]; }
for ($i = 0; $i < 6; $i++) { $last = [fill([1, 2]), nested([[1, 2], [3]])]; }
echo json_encode($last), "\n";
?>
--EXPECT--
[[2,1,0,0,0],[[[8,2],[3]],[[9,2],[3]]]]
