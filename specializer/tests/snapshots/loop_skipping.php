<?php

// The loop only counts.
function subject($n)
{
    for ($i = $total = 0; $i < $n; $i++) { $total += 3; }
    return $total;
}

for ($i = 0; $i < 6; $i++) {
    subject(1);
}
