<?php

// The key has its hash already.
function subject($row) { return $row['id']; }

for ($i = 0; $i < 6; $i++) {
    subject(['id' => $i]);
}
