--TEST--
The line of an UnhandledMatchError
--FILE--
<?php
function keys($v) {
    return match ($v) {
        1 => 'int',
        '1' => 'string',
    };
}
function conditions($v) {
    return match (true) {
        $v < 0 => 'negative',
        $v > 9 => 'large',
    };
}
foreach (['keys', 'conditions'] as $function) {
    try {
        $function(5);
    } catch (UnhandledMatchError $error) {
        echo $error->getLine(), "\n";
    }
}
?>
--EXPECT--
3
11
