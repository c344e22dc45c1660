<?php

// The class is checked before the loop.
class Point { public float $x = 1.0; }
function subject($p, $n)
{
    for ($sum = 0.0; $n > 0; $n--) { $sum += $p->x; }
    return $sum;
}

for ($i = 0; $i < 6; $i++) {
    subject(new Point(), 1);
}
