<?php

// The captured value is an int in one closure and a float in the other.
function scaler($by)
{
    return /** @subject */ fn ($x) => $x * $by;
}

for ($i = 0; $i < 6; $i++) {
    scaler(2)($i) + scaler(0.5)($i);
}
