<?php

// Neither the object, the closure nor the list is allocated.
final class Box { public function __construct(public float $size) {} }
function subject($x)
{
    $box = new Box($x);
    $twice = fn ($y) => $y + $x;
    $pair = [$twice($box->size), $x];
    return $pair[0];
}

for ($i = 0; $i < 6; $i++) {
    subject(0.5);
}
