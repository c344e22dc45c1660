--TEST--
An iterator takes an object id
--FILE--
<?php
function objects() { yield new stdClass; }
foreach (objects() as $object) var_dump(spl_object_id($object));
?>
--EXPECT--
int(3)
