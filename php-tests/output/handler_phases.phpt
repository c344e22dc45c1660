--TEST--
A handler sees each phase, and its output goes to the buffer below
--FILE--
<?php
ob_start();
ob_start(fn($text, $phase) => "[$phase:$text]", 4);
echo 'ab';
echo 'cd';
echo 'e';
ob_flush();
echo 'dropped';
echo 'x';
ob_clean();
echo 'f';
ob_end_flush();
var_dump(ob_get_clean(), ob_get_level());
?>
--EXPECT--
string(29) "[1:abcd][4:e][0:dropped][8:f]"
int(0)
