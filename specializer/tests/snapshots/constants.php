<?php

// Constants fold, and the branch that they decide goes.
const WIDTH = 4;

function subject($n)
{
    $area = WIDTH * WIDTH;
    return $area > 10 ? $n + $area : $n - 1;
}

for ($i = 0; $i < 6; $i++) {
    subject($i);
}
