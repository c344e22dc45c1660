<?php

// A type test settles the type on each side.
function subject($list)
{
    $value = $list[0];
    return is_int($value) ? $value & 1 : $value * 0.5;
}

for ($i = 0; $i < 6; $i++) {
    subject([$i % 2 ? 1 : 1.5]);
}
