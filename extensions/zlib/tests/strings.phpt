--TEST--
Strings survive each encoding, and bad data is refused
--FILE--
<?php
$text = str_repeat('to and fro ', 50000);
foreach ([ZLIB_ENCODING_RAW, ZLIB_ENCODING_DEFLATE, ZLIB_ENCODING_GZIP] as $encoding) {
    echo bin2hex(zlib_encode('abc', $encoding)), ' ', (int) (zlib_decode(zlib_encode($text, $encoding, 1)) === $text), "\n";
}
var_dump(gzuncompress(gzcompress($text), 100), gzdecode(substr(gzencode($text), 0, -5)), gzinflate(''));
?>
--EXPECTF--
4b4c4a0600 1
789c4b4c4a0600024d0127 1
1f8b08000000000000034b4c4a0600c241243503000000 1

Warning: gzuncompress(): insufficient memory in %s on line %d

Warning: gzdecode(): data error in %s on line %d

Warning: gzinflate(): data error in %s on line %d
bool(false)
bool(false)
bool(false)
