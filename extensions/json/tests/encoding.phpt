--TEST--
json_encode's flags and errors
--FILE--
<?php
enum Size: int { case Small = 1; }
class Money implements JsonSerializable { function jsonSerialize(): mixed { return ['cents' => 5]; } }
$value = ['t' => "</é😀\u{2028}\"\1", 'n' => ['1.0', 2.0, 1e25], 'o' => [new Money, Size::Small, new stdClass, []]];
foreach ([0, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_HEX_TAG, JSON_NUMERIC_CHECK | JSON_PRESERVE_ZERO_FRACTION, JSON_PRETTY_PRINT] as $flags) {
    echo json_encode($value, $flags), "\n";
}
$cycle = new stdClass;
$cycle->self = $cycle;
foreach (["\xff", NAN, $cycle, [[[1]]], STDIN] as $bad) {
    echo var_export(json_encode($bad, 0, 2), true), ' ', json_last_error_msg(), ' ', json_encode($bad, JSON_PARTIAL_OUTPUT_ON_ERROR, 2), "\n";
}
?>
--EXPECT--
{"t":"<\/\u00e9\ud83d\ude00\u2028\"\u0001","n":["1.0",2,1.0e+25],"o":[{"cents":5},1,{},[]]}
{"t":"\u003C/é😀\u2028\"\u0001","n":["1.0",2,1.0e+25],"o":[{"cents":5},1,{},[]]}
{"t":"<\/\u00e9\ud83d\ude00\u2028\"\u0001","n":[1.0,2.0,1.0e+25],"o":[{"cents":5},1,{},[]]}
{
    "t": "<\/\u00e9\ud83d\ude00\u2028\"\u0001",
    "n": [
        "1.0",
        2,
        1.0e+25
    ],
    "o": [
        {
            "cents": 5
        },
        1,
        {},
        []
    ]
}
false Malformed UTF-8 characters, possibly incorrectly encoded null
false Inf and NaN cannot be JSON encoded 0
false Recursion detected {"self":null}
false Maximum stack depth exceeded [[[1]]]
false Type is not supported null
