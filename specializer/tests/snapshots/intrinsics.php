<?php

// These builtins are instructions, with known results.
function subject($x, $text)
{
    return sqrt($x) + (ord($text) + 1);
}

for ($i = 0; $i < 6; $i++) {
    subject(2.0, "a");
}
