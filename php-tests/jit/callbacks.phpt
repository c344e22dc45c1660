--TEST--
A builtin's callback may meet other types, throw, or be traced
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
$half = function ($x) { if ($x === 13) { throw new Exception('unlucky'); } return $x / 2; };
echo json_encode(array_map($half, [2, 4, 6, 8, 10, 12, 7, 1.5, '8', true])), "\n";
echo array_reduce([1, 2, 3, 4, 5, 6, PHP_INT_MAX], fn ($sum, $x) => $sum + $x, 0), "\n";
echo json_encode(array_filter(['a' => 1, 2, 3, 4, 5, 'b' => 6], fn ($v, $k) => is_string($k), ARRAY_FILTER_USE_BOTH)), "\n";
try { array_map($half, [2, 13]); } catch (Exception $e) { echo $e->getTraceAsString(); }
?>
--EXPECTF--
[1,2,3,4,5,6,3.5,0.75,4,0.5]
9.2233720368548E+18
{"a":1,"b":6}
#0 [internal function]: {closure}(13)
#1 %s(6): array_map(Object(Closure), Array)
#2 {main}
