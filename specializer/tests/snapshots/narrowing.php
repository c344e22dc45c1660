<?php

// The sum starts as an int and stays in a float register.
function subject($n, $step)
{
    $sum = 0;
    while ($n > 0) {
        $sum += $step;
        $n--;
    }
    return $sum;
}

for ($i = 0; $i < 6; $i++) {
    subject(3, 0.5);
}
