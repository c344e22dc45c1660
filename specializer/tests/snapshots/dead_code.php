<?php

// What nothing reads is not computed.
function subject($x)
{
    $unused = $x * 2.5;
    $copy = $x;
    return $copy;
}

for ($i = 0; $i < 6; $i++) {
    subject(0.5);
}
