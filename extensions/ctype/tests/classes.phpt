--TEST--
Character classes of strings and ints
--FILE--
<?php
foreach (['alnum', 'alpha', 'cntrl', 'digit', 'graph', 'lower', 'print', 'punct', 'space', 'upper', 'xdigit'] as $class) {
    echo $class, ' ';
    foreach (['', 'abc', 'AB', '12', 'f0', " \t", '!?', "\xe9", 48, 300, -300, null] as $text) echo (int) @"ctype_$class"($text);
    echo "\n";
}
?>
--EXPECT--
alnum 011110001100
alpha 011000000000
cntrl 000000000000
digit 000100001100
graph 011110101110
lower 010000000000
print 011110101110
punct 000000100000
space 000001000000
upper 001000000000
xdigit 011110001100
