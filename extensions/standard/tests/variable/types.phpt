--TEST--
Type names, conversions and tests
--FILE--
<?php
foreach ([1, 1.5, '1e3', ' 1', '1 ', '0x1', null, [], new stdClass, true] as $value) {
    echo gettype($value), ' ', get_debug_type($value), ' ', json_encode([is_numeric($value), is_scalar($value)]), "\n";
}
echo json_encode([intval('0b101', 0), intval('-0x1f', 16), intval('012', 0), intval('z', 36), intval('1', 99)]), "\n";
$text = '12.5kg';
settype($text, 'float');
var_dump($text, is_callable('A::b', true, $name), $name, is_callable('no_such_function'));
$object = new stdClass;
try {
    settype($object, 'string');
} catch (Error $error) {
    var_dump($error->getMessage(), $object);
}
?>
--EXPECT--
integer int [true,true]
double float [true,true]
string string [true,true]
string string [true,true]
string string [true,true]
string string [false,true]
NULL null [false,false]
array array [false,false]
object stdClass [false,false]
boolean bool [false,true]
[5,-31,10,35,0]
float(12.5)
bool(true)
string(4) "A::b"
bool(false)
string(57) "Object of class stdClass could not be converted to string"
string(0) ""
