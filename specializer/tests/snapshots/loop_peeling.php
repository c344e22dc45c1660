<?php

// Entered in the inner loop, the clone finishes that, and then runs both as proper loops.
/** @subject */
function grid($n)
{
    for ($row = 0; $row < $n; $row++) {
        for ($x = 0.0; $x < 1; $x++) {}
    }
}

for ($i = 0; $i < 1; $i++) {
    grid(30);
}
