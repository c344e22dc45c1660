<?php

// The object is returned, so it is allocated, but by inline code.
final class Label { public function __construct(public string $text) {} }
function subject($text) { return new Label($text); }

for ($i = 0; $i < 6; $i++) {
    subject("a");
}
