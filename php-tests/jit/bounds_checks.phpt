--TEST--
A bounds check stays where the list may have shrunk or is another
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function shrinking($list, $pops) {
    for ($sum = $i = 0, $n = count($list); $i < $n; $i++) { $sum += $list[$i]; if ($pops) { array_pop($list); } }
    return $sum;
}
function crossed($short, $long) { for ($text = '', $i = 0; $i < strlen($long); $i++) { $text .= $short[$i]; } return $text; }
function inclusive($list, $from) { for ($sum = 0, $i = $from; $i < count($list); $i++) { $sum += $list[$i]; } return $sum; }
for ($i = 0; $i < 10; $i++) { shrinking([1], true); crossed('abc', 'abc'); inclusive([1, 2], 0); }
var_dump(shrinking([1, 2, 3], true), crossed('a', 'ab'), inclusive([1, 2], -1));
?>
--EXPECTF--
Warning: Undefined array key 2 in %s on line 3

Warning: Uninitialized string offset 1 in %s on line 6

Warning: Undefined array key -1 in %s on line 7
int(3)
string(1) "a"
int(3)
