<?php

// A pipe is calls, which are inlined.
function twice($x) { return $x * 2; }
function subject($x) { return $x |> twice(...) |> sqrt(...) |> (fn($y) => $y + 1); }

for ($i = 0; $i < 6; $i++) {
    subject(1.5);
}
