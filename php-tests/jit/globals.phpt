--TEST--
Top-level variables are globals that other code can change
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function change(int $i): void { if ($i === 7) { $GLOBALS['step'] = 0.5; } }
class Bomb { function __destruct() { global $sum; $sum = (string) $sum; } }
set_error_handler(function (): void { $GLOBALS['step'] = 100; });
$sum = 0;
$step = 1;
$list = range(0, 11);
for ($i = 0; $i < 14; $i++) {
    change($i);
    $held = $i === 9 ? new Bomb : null;
    $sum = $sum + $step + $list[$i];
    echo gettype($sum), " $sum\n";
}
?>
--EXPECT--
integer 1
integer 3
integer 6
integer 10
integer 15
integer 21
integer 28
double 35.5
double 44
double 53.5
double 64
double 75.5
double 76
double 176
