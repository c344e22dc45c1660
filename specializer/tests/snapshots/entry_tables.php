<?php

// The callee is unknown, but its argument is an int.
function subject($f) { return $f(1); }

for ($i = 0; $i < 6; $i++) {
    subject($i % 2 ? fn ($x) => 1 : fn ($x) => 2);
}
