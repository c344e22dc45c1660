<?php

// The row is used without being counted.
function subject($grid, $i)
{
    return $grid[$i][$i];
}

for ($i = 0; $i < 6; $i++) {
    subject([[1]], 0);
}
