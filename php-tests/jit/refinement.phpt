--TEST--
A test narrows a variable only on the side and for the time that it holds
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function pick($x) {
    if ($x === 0) { return $x + 1; }
    if ($x === 0.0) { return $x; }
    if (is_int($x)) { $x /= 2; return is_int($x) ? 'even' : 'odd'; }
    return $x ? gettype($x) : 'falsy';
}
foreach ([0, -0.0, 4, 5, '0', null, [1], 0.5] as $x) {
    for ($i = 0; $i < 6; $i++) { $result = pick($x); }
    var_dump($result);
}
?>
--EXPECT--
int(1)
float(-0)
string(4) "even"
string(3) "odd"
string(5) "falsy"
string(5) "falsy"
string(5) "array"
string(6) "double"
