--TEST--
Types that change after a loop is compiled
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function total(array $values) { $sum = 0; foreach ($values as $value) { $sum += $value; } return $sum; }
function doubled(array $list) { for ($i = 0; $i < count($list); $i++) { $list[$i] *= 2; } return $list; }
for ($i = 0; $i < 10; $i++) { total([1, 2, 3]); doubled([1, 2, 3]); }
var_dump(total([1, 2.5, 3]), total([1, '2', '0.5']), total(['a' => 1, 'b' => null]));
echo json_encode([doubled([1, 1.25, '4']), doubled([1, PHP_INT_MAX]), doubled([1 => 1, 0 => 2])]), "\n";
?>
--EXPECT--
float(6.5)
float(3.5)
int(1)
[[2,2.5,8],[2,1.8446744073709552e+19],{"1":2,"0":4}]
