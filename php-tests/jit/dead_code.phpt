--TEST--
Unused results keep their warnings, errors and destructors
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
class Loud { function __destruct() { echo "gone\n"; } }
function waste($x, $list, $loud) { $unused = $x * 2; $unused = 1 % $x; $list[1]; $kept = $loud ? new Loud : 0; echo $loud ? "end\n" : ''; }
for ($i = 1; $i < 10; $i++) { waste($i, [1, 2], false); }
waste(1, [1], true);
try { waste(0, [1, 2], false); } catch (Error $e) { echo $e->getMessage(); }
?>
--EXPECTF--
Warning: Undefined array key 1 in %s on line 3
end
gone
Modulo by zero
