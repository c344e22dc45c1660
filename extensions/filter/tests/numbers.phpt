--TEST--
Numbers and booleans are validated with their flags, ranges and defaults
--FILE--
<?php
foreach (['12', ' -7 ', '+0', '012', '0o17', '0x1F', '1.0', '9223372036854775808', ''] as $text) {
    echo json_encode([filter_var($text, FILTER_VALIDATE_INT),
        filter_var($text, FILTER_VALIDATE_INT, FILTER_FLAG_ALLOW_OCTAL | FILTER_FLAG_ALLOW_HEX)]), "\n";
}
foreach (['1,234.5', '12,34', '.5e1', '1e', '1e999', '1e-999'] as $text) {
    var_dump(filter_var($text, FILTER_VALIDATE_FLOAT, FILTER_FLAG_ALLOW_THOUSAND));
}
var_dump(filter_var('11', FILTER_VALIDATE_INT, ['options' => ['max_range' => 10, 'default' => 3]]));
echo json_encode(filter_var(['Yes', 'off', '', '2'], FILTER_VALIDATE_BOOL, FILTER_REQUIRE_ARRAY | FILTER_NULL_ON_FAILURE));
?>
--EXPECT--
[12,12]
[-7,-7]
[0,0]
[false,10]
[false,15]
[false,31]
[false,false]
[false,false]
[false,false]
float(1234.5)
bool(false)
float(5)
bool(false)
bool(false)
bool(false)
int(3)
[true,false,false,null]
