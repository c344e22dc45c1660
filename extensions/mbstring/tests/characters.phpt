--TEST--
Measuring, cutting and searching give the same in every kind of encoding
--FILE--
<?php
function show(...$values) {
    echo json_encode($values, JSON_UNESCAPED_UNICODE), "\n";
}

foreach (['UTF-8', 'SJIS', 'UTF-16LE', 'UTF-32', 'GB18030'] as $encoding) {
    $to = fn($text) => mb_convert_encoding($text, $encoding, 'UTF-8');
    $from = fn($text) => mb_convert_encoding($text, 'UTF-8', $encoding);
    $text = $to('a long start, Привет 日本語 привет');
    show(
        mb_strlen($text, $encoding),
        mb_strwidth($text, $encoding),
        $from(mb_substr($text, -10, 3, $encoding)),
        $from(mb_strimwidth($text, 14, -6, $to('..'), $encoding)),
        mb_strpos($text, $to('語'), 0, $encoding),
        mb_stripos($text, $to('ПРИВЕТ'), 15, $encoding),
        mb_strrpos($text, $to('ривет'), 3, $encoding),
        mb_substr_count($text, $to('вет'), $encoding),
    );
}
show(mb_str_split('añb𩸽c', 2), mb_strcut('añb𩸽c', 2, 6), mb_ord('𩸽'), mb_chr(0x20ac), mb_chr(0xd800));
show(mb_strrpos('ñbñbñb', 'ñb', -3), mb_strripos('ñbñbñb', 'ÑB', -2));
try {
    mb_strpos('añb', 'b', 4);
} catch (ValueError $error) {
    echo $error->getMessage(), "\n";
}
--EXPECT--
[31,34,"日本語","Привет 日本..",23,25,26,2]
[31,34,"日本語","Привет 日本..",23,25,26,2]
[31,34,"日本語","Привет 日本..",23,25,26,2]
[31,34,"日本語","Привет 日本..",23,25,26,2]
[31,34,"日本語","Привет 日本..",23,25,26,2]
[["añ","b𩸽","c"],"ñb",171581,"€",false]
[2,4]
mb_strpos(): Argument #3 ($offset) must be contained in argument #1 ($haystack)
