--TEST--
Inline builtins agree with the real ones at their edges
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function ints($a, $b) { return [abs($a), min($a, $b), max($a, $b), ord(chr($a)), floor($a), intdiv($a, $b)]; }
function floats($a, $b) { return [abs($a), min($a, $b), max($a, $b), sqrt($a), floor($a), ceil($a)]; }
for ($i = 1; $i < 10; $i++) { ints($i, 2); floats($i + 0.5, 2.0); }
foreach ([[-300, 7], [PHP_INT_MIN, 2], [5, -1], [5, 0]] as [$a, $b]) {
    try { echo serialize(ints($a, $b)), "\n"; } catch (Error $e) { echo $e->getMessage(), "\n"; }
}
foreach ([[-0.5, 0.0], [0.0, -0.0], [-0.0, 0.0], [NAN, 1.0], [1.0, NAN]] as [$a, $b]) { echo serialize(floats($a, $b)), "\n"; }
?>
--EXPECT--
a:6:{i:0;i:300;i:1;i:-300;i:2;i:7;i:3;i:212;i:4;d:-300;i:5;i:-42;}
a:6:{i:0;d:9.223372036854776E+18;i:1;i:-9223372036854775808;i:2;i:2;i:3;i:0;i:4;d:-9.223372036854776E+18;i:5;i:-4611686018427387904;}
a:6:{i:0;i:5;i:1;i:-1;i:2;i:5;i:3;i:5;i:4;d:5;i:5;i:-5;}
Division by zero
a:6:{i:0;d:0.5;i:1;d:-0.5;i:2;d:0;i:3;d:NAN;i:4;d:-1;i:5;d:-0;}
a:6:{i:0;d:0;i:1;d:0;i:2;d:0;i:3;d:0;i:4;d:0;i:5;d:0;}
a:6:{i:0;d:0;i:1;d:-0;i:2;d:-0;i:3;d:-0;i:4;d:-0;i:5;d:-0;}
a:6:{i:0;d:NAN;i:1;d:NAN;i:2;d:1;i:3;d:NAN;i:4;d:NAN;i:5;d:NAN;}
a:6:{i:0;d:1;i:1;d:1;i:2;d:NAN;i:3;d:1;i:4;d:1;i:5;d:1;}
