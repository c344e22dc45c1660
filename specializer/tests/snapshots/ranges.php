<?php

// The loop test and the mask leave no overflow to check for.
function subject($n)
{
    for ($i = 0; $i < 100; $i++) {
        $n = ($n & 0xffff) * 3 + $i;
    }
    return $n;
}

for ($i = 0; $i < 6; $i++) {
    subject($i);
}
