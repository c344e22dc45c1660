--TEST--
Converting, measuring and searching
--FILE--
<?php
function show(...$values) {
    echo json_encode($values, JSON_UNESCAPED_UNICODE), "\n";
}

show(bin2hex(iconv('UTF-8', 'ISO-2022-JP', 'a日')), iconv('UTF-8', 'ASCII//TRANSLIT', 'déjà €'));
show(iconv('UTF-8', 'ASCII//IGNORE', "a日b\xc3"), strlen(iconv('UTF-8', 'UTF-32LE', str_repeat('é', 50000))));
$text = 'añb日本ñb';
show(iconv_strlen($text), iconv_substr($text, -4, -1), iconv_strpos($text, 'ñb', 2), iconv_strrpos($text, 'b'));
show(iconv('UTF-8', 'ISO-8859-1', '日'), iconv_strlen("a\xc3"), iconv('UTF-8', 'none', ''));
--EXPECTF--
["611b2442467c1b2842","deja EUR"]
["ab",200000]
[7,"日本ñ",5,6]

Notice: iconv(): Detected an illegal character in input string in %s on line %d

Notice: iconv_strlen(): Detected an incomplete multibyte character in input string in %s on line %d

Warning: iconv(): Wrong encoding, conversion from "UTF-8" to "none" is not allowed in %s on line %d
[false,false,false]
