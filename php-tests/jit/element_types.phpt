--TEST--
A list of ints may become one of floats, get holes or become a hash
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function fill($list, $key, $value) { for ($i = 0; $i < 2; $i++) { $list[$key] = $value; $list[0] += 1; } return $list; }
function sum($list) { $sum = 0; foreach ($list as $key => $x) { $sum += $x * ($key === 1 ? 2 : 1); } return $sum; }
for ($i = 0; $i < 20; $i++) { sum(fill([1, 2], 1, $i)); }
foreach ([[[1, 2], 2, 3], [[1, 2], 5, 3], [[1, 2], -1, 3], [[0.5], 1, 3], [[PHP_INT_MAX], 1, 3], [[1, 'k' => 2], 1, 3]] as $arguments) {
    echo json_encode($list = fill(...$arguments)), ' ', sum($list), "\n";
}
?>
--EXPECT--
[3,2,3] 10
{"0":3,"1":2,"5":3} 10
{"0":3,"1":2,"-1":3} 10
[2.5,3] 8.5
[9.223372036854776e+18,3] 9.2233720368548E+18
{"0":3,"k":2,"1":3} 11
