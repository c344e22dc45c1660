<?php

// The callee is entered by signature, with an unboxed argument.
function halved($x)
{
    while ($x > 1) {
        $x /= 2;
    }
    return $x;
}

function subject($x)
{
    return halved($x) + 1;
}

for ($i = 0; $i < 6; $i++) {
    subject(9.0);
}
