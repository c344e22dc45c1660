--TEST--
A handler that replaces the container cancels the write
--FILE--
<?php
set_error_handler(function ($level, $message) {
    echo $message, "\n";
    $GLOBALS['array'] = ['key' => 'from the handler'];
});
$array = [];
$array['key'] .= 'lost';
$array[1.5] = 'lost';
echo json_encode($array), "\n";
?>
--EXPECT--
Undefined array key "key"
Implicit conversion from float 1.5 to int loses precision
{"key":"from the handler"}
