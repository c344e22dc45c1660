<?php

// One guard on the list gives the type of both elements.
function subject($list, $i) { return $list[0] + $list[$i]; }

for ($i = 0; $i < 6; $i++) {
    subject([0.5, 1.5], 1);
}
