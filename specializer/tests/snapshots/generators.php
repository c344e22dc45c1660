<?php

// The clone goes from one yield to the next.
/** @subject */
function numbers($i)
{
    while (true) { yield $i++; }
}

foreach (numbers(0) as $number) {
    if ($number == 30) break;
}
