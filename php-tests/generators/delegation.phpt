--TEST--
Delegating generators show in traces and may nest deeply
--FILE--
<?php
function items() { yield from new IteratorIterator(failing()); }
function failing() {
    yield 1;
    throw new Exception;
}
try {
    foreach (items() as $item);
} catch (Exception $exception) {
    var_dump(in_array('items', array_column($exception->getTrace(), 'function')));
}

function nested($depth) {
    if ($depth > 0) yield from nested($depth - 1);
    yield $depth;
}
var_dump(nested(20000)->current());
?>
--EXPECT--
bool(true)
int(0)
