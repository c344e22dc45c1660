--TEST--
Compiled code still warns
--INI--
phorc.language=8.5
phorc.jit_warmup=20
--FILE--
<?php
#[Deprecated] function old($x) { return $x; }
#[NoDiscard] function kept() { return 1; }
$counts = [];
set_error_handler(function ($level, $message) use (&$counts) { $counts[$message] = ($counts[$message] ?? 0) + 1; });
function run(float $x, $key) {
    $list = ['' => 1, 'a' => 2];
    kept();
    return old((int) $x) + ($x ? 1 : 0) + ($x == true ? 1 : 0) + $list[$key];
}
for ($i = $sum = 0; $i < 200; $i++) $sum += run($i < 150 ? 1.5 : NAN, $i < 180 ? 'a' : null);
var_dump($sum, $counts);
?>
--EXPECT--
int(930)
array(5) {
  ["The return value of function kept() should either be used or intentionally ignored by casting it as (void)"]=>
  int(200)
  ["Function old() is deprecated"]=>
  int(200)
  ["The float NAN is not representable as an int, cast occurred"]=>
  int(50)
  ["unexpected NAN value was coerced to bool"]=>
  int(50)
  ["Using null as an array offset is deprecated, use an empty string instead"]=>
  int(20)
}
