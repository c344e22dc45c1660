<?php

// The product has a version for the int and one for the float.
function subject($small, $k) { $x = $small ? 1 : 2.5; return $x * $k; }

for ($i = 0; $i < 6; $i++) {
    subject($i % 2 == 0, 3);
}
