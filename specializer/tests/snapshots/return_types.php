<?php

// The profile has seen both types of result, but the clone for an int gives an int.
function last($x)
{
    for ($i = 0; $i < 1; $i++) {}
    return $x;
}
function both($x) { return last($x); }
function subject($x) { return last($x); }
for ($i = 0; $i < 7; $i++) { last(1); }
subject(0.5);

for ($i = 0; $i < 6; $i++) {
    subject(1);
}
