<?php

// The clone goes from one yield to the next.
/** @subject */
function numbers($i)
{
    while (true) { yield $i++; }
}
$numbers = numbers(0);

for ($i = 0; $i < 8; $i++) {
    $numbers->next();
}
