<?php

// Both calls are made when the clone is.
function subject() { return strlen(str_repeat("ab", 3)) + round(2.5); }

for ($i = 0; $i < 6; $i++) {
    subject();
}
