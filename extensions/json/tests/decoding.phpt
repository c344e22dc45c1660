--TEST--
json_decode's values and errors
--FILE--
<?php
function attempt(callable $code) {
    try {
        echo json_encode($code(), JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_PRESERVE_ZERO_FRACTION), "\n";
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), "\n";
    }
}
set_error_handler(function ($level, $message) { echo "[$message] "; });

var_dump(json_decode(' {"a":[1,-0,1.5e1,true,null],"":"\ud83d\ude00\n","1":12345678901234567890} ', true));
var_dump(json_decode('12345678901234567890', flags: JSON_BIGINT_AS_STRING));
foreach (['', '[1,]', '[1}', '01', "\"\n\"", '"\ud800"', "\"\xff\"", '{"\u0000a":1}', '[[[1]]]', '"a', "\xef\xbb\xbf1", 'nul', 'TRUE'] as $bad) {
    echo var_export(json_decode($bad, false, 2), true), ' ', json_last_error_msg(), "\n";
}
attempt(fn() => json_decode('{', flags: JSON_THROW_ON_ERROR));
?>
--EXPECT--
array(3) {
  ["a"]=>
  array(5) {
    [0]=>
    int(1)
    [1]=>
    int(0)
    [2]=>
    float(15)
    [3]=>
    bool(true)
    [4]=>
    NULL
  }
  [""]=>
  string(5) "😀
"
  [1]=>
  float(1.2345678901234567E+19)
}
string(20) "12345678901234567890"
NULL Syntax error
NULL Syntax error
NULL State mismatch (invalid or malformed JSON)
NULL Syntax error
NULL Control character error, possibly incorrectly encoded
NULL Single unpaired UTF-16 surrogate in unicode escape
NULL Malformed UTF-8 characters, possibly incorrectly encoded
NULL The decoded property name is invalid
NULL Maximum stack depth exceeded
NULL Control character error, possibly incorrectly encoded
NULL Syntax error
NULL Syntax error
NULL Syntax error
JsonException: Syntax error
