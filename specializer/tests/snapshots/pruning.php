<?php

// A path that has never run is an exit.
function subject($n)
{
    if ($n < 0) {
        echo "negative";
    }
    return $n;
}

for ($i = 0; $i < 6; $i++) {
    subject($i);
}
