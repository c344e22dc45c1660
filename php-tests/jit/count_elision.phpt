--TEST--
A borrowed element survives an exit and a handler
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function cell(array &$grid, $i, $j) { return $grid[$i][$j]; }
$grid = [range(1, 3), range(4, 6)];
set_error_handler(function (int $level, string $message) use (&$grid): void { $grid = [[7], [8]]; echo "$message\n"; });
for ($i = 0; $i < 10; $i++) { cell($grid, $i % 2, 1); }
var_dump(cell($grid, 1, 2), cell($grid, 1, 9), cell($grid, 1, 0));
?>
--EXPECT--
Undefined array key 9
int(6)
NULL
int(8)
