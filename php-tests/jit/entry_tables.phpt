--TEST--
A call through an entry table fits each callee's parameters
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function apply($f, $x) { return $f($x); }
$all = [fn ($x) => $x + 1, fn ($x, $y = 5) => $x + $y, fn () => func_num_args(), fn (string $x) => $x,
    function (&$x) { return ++$x; }, fn (...$x) => count($x), strlen(...)];
for ($i = 0; $i < 10; $i++) { $results = array_map(fn ($f) => apply($f, 10), $all); }
echo json_encode($results), json_encode(array_map(fn ($f) => apply($f, 0.5), $all));
?>
--EXPECT--
[11,15,1,"10",11,1,2][1.5,5.5,1,"0.5",1.5,1,3]
