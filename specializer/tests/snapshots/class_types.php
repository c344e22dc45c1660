<?php

// The declared type makes the test true, and the property an int.
final class Counter { public int $count = 0; }
function subject(Counter $counter) { return $counter instanceof Counter ? $counter->count : 0.5; }

for ($i = 0; $i < 6; $i++) {
    subject(new Counter());
}
