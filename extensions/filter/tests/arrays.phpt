--TEST--
Arrays are filtered by name and at any depth
--FILE--
<?php
$input = ['id' => '4', 'tags' => ['1', ['x']], 'one' => '2', 'list' => ['3']];
echo json_encode(filter_var_array($input, [
    'id' => ['filter' => FILTER_CALLBACK, 'options' => fn($text) => "#$text"],
    'tags' => ['filter' => FILTER_VALIDATE_INT, 'flags' => FILTER_REQUIRE_ARRAY],
    'one' => ['filter' => FILTER_VALIDATE_INT, 'flags' => FILTER_FORCE_ARRAY],
    'list' => FILTER_VALIDATE_INT,
    'missing' => FILTER_DEFAULT,
])), "\n";
$cycle = ['5'];
$cycle[] = &$cycle;
var_dump(filter_var_array($cycle, FILTER_VALIDATE_INT)[0]);
$cycle = null;
?>
--EXPECT--
{"id":"#4","tags":[1,[false]],"one":[2],"list":false,"missing":null}
int(5)
