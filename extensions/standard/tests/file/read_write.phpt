--TEST--
Reads, writes and seeks share one position in every kind of stream
--FILE--
<?php
foreach ([tmpfile(), fopen('php://memory', 'w+'), fopen('php://temp/maxmemory:8', 'w+')] as $stream) {
    fwrite($stream, "one\ntwo\nthree");
    rewind($stream);
    echo fgets($stream);
    fwrite($stream, 'TWO');
    fseek($stream, -2, SEEK_END);
    var_dump(fread($stream, 2), feof($stream), fgetc($stream), feof($stream), stream_get_contents($stream, null, 4));
}
?>
--EXPECT--
one
string(2) "ee"
bool(false)
bool(false)
bool(true)
string(9) "TWO
three"
one
string(2) "ee"
bool(false)
bool(false)
bool(true)
string(9) "TWO
three"
one
string(2) "ee"
bool(false)
bool(false)
bool(true)
string(9) "TWO
three"
