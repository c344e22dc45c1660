--TEST--
A pure builtin that would throw, or give much, is left to run time
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function repeat($n) { return strlen(str_repeat('ab', $n)); }
function fine() { return repeat(3) + repeat(2000) + round(2.5); }
function failing() { return repeat(-1); }
for ($i = 0; $i < 10; $i++) { $sum = fine(); try { failing(); } catch (ValueError $e) {} }
var_dump($sum, $e->getMessage(), count($e->getTrace()));
?>
--EXPECT--
float(4009)
string(69) "str_repeat(): Argument #2 ($times) must be greater than or equal to 0"
int(3)
