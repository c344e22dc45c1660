--TEST--
iterator_to_array(), iterator_count() and iterator_apply()
--FILE--
<?php
function pairs() {
    yield 'a' => 1;
    yield 'a' => 2;
}
echo json_encode([iterator_to_array(pairs()), iterator_to_array(pairs(), false), iterator_count(pairs())]), "\n";
var_dump(iterator_apply(pairs(), fn($stop) => !$stop, [true]));
echo json_encode(class_parents(new OutOfRangeException)), "\n";
?>
--EXPECT--
[{"a":2},[1,2],2]
int(1)
{"LogicException":"LogicException","Exception":"Exception"}
