<?php

// The getter and its type checks leave one load.
final class Circle
{
    public float $radius = 1.5;

    public function radius(): float
    {
        return $this->radius;
    }
}

function subject($circle)
{
    return $circle->radius() * 2;
}

for ($i = 0; $i < 6; $i++) {
    subject(new Circle());
}
