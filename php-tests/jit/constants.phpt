--TEST--
Folded constants, strings and arrays give what the interpreter gives
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
const TABLE = ['a' => 1, 5 => [2.5], '7' => 'seven'];
class Limits { const NAME = 'lim'; }
function read($fails) { $key = '5'; $name = Limits::NAME; return [TABLE[$key][0], TABLE[7], $name . 'it', $fails ? TABLE['b'] : 0]; }
for ($i = 0; $i < 10; $i++) { read(false); }
echo json_encode(read(true));
?>
--EXPECTF--
Warning: Undefined array key "b" in %s on line 4
[2.5,"seven","limit",null]
