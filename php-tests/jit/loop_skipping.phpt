--TEST--
A loop that only counts ends with the values that it would have reached
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function count_up($i, $n, $total) { for (; $i < $n; $i++) { $total += 3; } return [$i, $total]; }
function inclusive($i, $n) { $down = 0; do { $down--; } while (++$i <= $n); return [$i, $down]; }
for ($i = 0; $i < 10; $i++) { count_up(0, 5, 0); inclusive(0, 5); }
echo json_encode([count_up(0, 1000, 1), count_up(5, 5, 0), count_up(PHP_INT_MAX, PHP_INT_MIN, 0), count_up(-2, -1, 0),
    count_up(0, 10, PHP_INT_MAX - 10), count_up(PHP_INT_MAX - 4, PHP_INT_MAX, 0), inclusive(9, 3), inclusive(0, 1000)]);
?>
--EXPECT--
[[1000,3001],[5,0],[9223372036854775807,0],[-1,3],[10,9.223372036854776e+18],[9223372036854775807,12],[10,-1],[1001,-1001]]
