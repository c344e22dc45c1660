--TEST--
Generators resume into compiled code
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function running_total(int $n) {
    $total = 0;
    try {
        for ($i = 0; $i < $n; $i++) { $total += (yield $i => $total) ?? $i; }
    } finally {
        echo "total $total\n";
    }
}
foreach (running_total(12) as $last) {}
$generator = running_total(12);
for ($i = 0; $i < 8; $i++) { $generator->send($i < 6 ? 1 : 0.25); }
$generator = null;
?>
--EXPECT--
total 66
total 6.5
