<?php

// The sum is computed once, and the property read once.
class Point { public float $x = 1.0; }
function subject($p, $a) { return ($p->x + $a) * ($p->x + $a); }

for ($i = 0; $i < 6; $i++) {
    subject(new Point(), 0.5);
}
