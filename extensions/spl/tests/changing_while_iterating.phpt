--TEST--
Removing elements during foreach, and comparing fixed arrays
--FILE--
<?php
$list = new SplDoublyLinkedList;
foreach ([1, 2, 3] as $n) $list[] = $n;
foreach ($list as $value) {
    echo $value;
    unset($list[0]);
}
echo ' ', count($list), "\n";

$set = new SplObjectStorage;
for ($i = 0; $i < 4; $i++) $set[new stdClass] = $i;
foreach ($set as $object) {
    echo $set->getInfo();
    unset($set[$object]);
}
echo ' ', count($set), "\n";

var_dump(SplFixedArray::fromArray([1]) == SplFixedArray::fromArray([1]));
var_dump(SplFixedArray::fromArray([1]) == SplFixedArray::fromArray([2]));
?>
--EXPECT--
123 0
02 2
bool(true)
bool(true)
