--TEST--
Traces show includes in progress and the line of a call's parenthesis
--FILE--
<?php
set_error_handler(function () { echo json_encode(array_column(debug_backtrace(), 'function')), "\n"; });
include 'no such file';
(function () {
    echo debug_backtrace()[0]['line'], "\n";
})
();
?>
--EXPECT--
["{closure}","include"]
["{closure}","include"]
7
