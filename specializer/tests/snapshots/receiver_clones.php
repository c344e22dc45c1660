<?php

// Each class gets a clone, in which its own side() is inlined.
abstract class Shape
{
    /** @subject */
    public function area() { return $this->side() * 2; }
}
class Small extends Shape { public function side() { return 1; } }
class Large extends Shape { public function side() { return 2.5; } }

for ($i = 0; $i < 6; $i++) {
    (new Small())->area() + (new Large())->area();
}
