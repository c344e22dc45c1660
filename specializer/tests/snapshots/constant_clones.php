<?php

// The call goes to an entry for `true`.
function total($n, $squares)
{
    for ($sum = 0; $n > 0; $n--) { $sum += $squares ? $n * $n : $n; }
    return $sum;
}
function subject($n) { return total($n, true); }

for ($i = 0; $i < 6; $i++) {
    subject(1);
}
