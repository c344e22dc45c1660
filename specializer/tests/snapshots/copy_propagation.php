<?php

// No copy is left.
function subject($x) { $y = $x; $z = $y; return $z * $x; }

for ($i = 0; $i < 6; $i++) {
    subject(0.5);
}
