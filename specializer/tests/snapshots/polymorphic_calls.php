<?php

// Each class has its method inlined.
class Cat { public function legs() { return 4; } }
class Hen { public function legs() { return 2; } }
function subject($animal) { return $animal->legs(); }

for ($i = 0; $i < 6; $i++) {
    subject($i % 2 ? new Cat() : new Hen());
}
