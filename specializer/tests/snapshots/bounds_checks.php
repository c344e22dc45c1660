<?php

// The key stays below the count.
function subject($list)
{
    for ($sum = 0.0, $i = 0; $i < count($list); $i++) { $sum += $list[$i]; }
    return $sum;
}

for ($i = 0; $i < 6; $i++) {
    subject([0.5]);
}
