--TEST--
A value is read again after anything that may have changed it
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
class Cell { public int $n = 1; public array $list = [1]; function __destruct() { global $watched; if ($watched) { $watched->n = 100; } } }
function aliased($a, $b) { $first = $a->n; $b->n = 7; return $first + $a->n; }
function nested($a) { $first = $a->list[0]; $a->list[0] = 5; return $first + $a->list[0]; }
function freed($a) { $other = new Cell; $first = $a->n; $other = null; return $first + $a->n; }
for ($i = 0; $i < 10; $i++) { aliased(new Cell, new Cell); nested(new Cell); freed(new Cell); }
$cell = new Cell;
var_dump(aliased($cell, $cell), nested($cell), freed($watched = $cell));
?>
--EXPECT--
int(8)
int(6)
int(107)
