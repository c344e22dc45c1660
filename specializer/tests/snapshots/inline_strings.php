<?php

// A byte is read and appended without making a string.
function subject($text, $i) { $text .= $text[$i]; return $text; }

for ($i = 0; $i < 6; $i++) {
    subject("ab", 1);
}
