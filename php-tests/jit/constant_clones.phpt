--TEST--
A clone for a constant argument is used only by the callers that pass it
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function total($n, $mode) { for ($sum = 0; $n > 0; $n--) { if ($mode === 'squares') { $sum += $n * $n; } else { $sum += $n; } } return $sum; }
function squares($n) { return total($n, 'squares'); }
function plain($n) { return total($n, 'plain'); }
function either($n, $mode) { return total($n, $mode); }
for ($i = 0; $i < 20; $i++) { squares(3); plain(3); either(3, "m$i"); }
var_dump(squares(4), plain(4), either(4, 'squares'), either(4, 'x'), total(4, 'other'), squares(1.5));
?>
--EXPECT--
int(30)
int(10)
int(30)
int(10)
int(10)
float(2.5)
