--TEST--
Direct calls pass defaults, many arguments and any result
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function wide($a, $b, $c, $d, $e, $f, $g = 7.5, $h = null) {
    for ($i = 0; $i < 1; $i++) { $a += $b; }
    return $a > 50 ? "big $a" : $a + $c + $d + $e + $f + $g + (int) $h;
}
function caller($n) { return wide($n, 2, 3.5, 4, 5, true); }
for ($i = 0; $i < 20; $i++) { caller($i); }
var_dump(caller(1), caller(60), caller(0.5), wide(1, 2, 3, 4, 5, 6, 7, 8, 9));
?>
--EXPECT--
float(24)
string(6) "big 62"
float(23.5)
int(36)
