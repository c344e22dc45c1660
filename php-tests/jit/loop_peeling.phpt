--TEST--
Nested loops that are entered in the middle go on where they were
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
$log = '';
for ($row = 0; $row < 4; $row++) {
    foreach ([1, 2, 3, 4, 5, 6] as $column) {
        if ($column + $row === 8) { continue 2; }
        if ($row === 3 && $column === 3) { break 2; }
        $log .= $row * $column;
    }
    $log .= '|';
}
echo "$log $row $column";
?>
--EXPECT--
000000|123456|24681036 3 3
