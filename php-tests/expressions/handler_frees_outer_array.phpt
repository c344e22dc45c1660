--TEST--
An error handler may free the array that a nested write has entered
--FILE--
<?php
set_error_handler(function ($level, $message) {
    echo "$message\n";
    $GLOBALS['a'] = 'replaced';
});
$n = 1;
$a = [[[$n]]];
$a[0][0][$missing] = 2;
$a = [[[$n]]];
$a[0][0]['key'] .= 'text';
$a = [[[$n]]];
$a[0][$missing][1][] = 3;
$a = [[[$n]]];
unset($a[0][0][$missing]);
var_dump($a);
?>
--EXPECT--
Undefined variable $missing
Undefined array key "key"
Undefined variable $missing
Undefined variable $missing
string(8) "replaced"
