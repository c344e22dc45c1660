<?php

// A callback is compiled for the elements that it is given.
$double = /** @subject */ fn ($x) => $x * 2;

for ($i = 0; $i < 6; $i++) {
    array_map($double, [0.5]);
}
