<?php

// The element is guessed to be a float, so the product needs no test.
function subject($list)
{
    return $list[0] * 2;
}

for ($i = 0; $i < 6; $i++) {
    subject([1.5]);
}
