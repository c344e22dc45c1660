--TEST--
Every token constant has the number that the lexer gives its name
--EXTENSIONS--
tokenizer
--FILE--
<?php
$count = 0;
foreach (get_defined_constants() as $name => $id) {
    if (!str_starts_with($name, 'T_') || $name === 'T_FMT' || $name === 'T_FMT_AMPM') continue;
    $count++;
    if (token_name($id) !== $name) echo "$name is ", token_name($id), "\n";
}
echo $count, ' ', token_name(PHP_INT_MAX), "\n";
?>
--EXPECT--
T_PAAMAYIM_NEKUDOTAYIM is T_DOUBLE_COLON
147 UNKNOWN
