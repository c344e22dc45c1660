--TEST--
The filters compress and expand what passes
--FILE--
<?php
$stream = fopen('php://memory', 'w+');
$filter = stream_filter_append($stream, 'zlib.deflate', STREAM_FILTER_WRITE, ['window' => 31, 'level' => 3]);
for ($i = 0; $i < 5000; $i++) fwrite($stream, "line $i\n");
stream_filter_remove($filter);
rewind($stream);
echo strlen(gzdecode(stream_get_contents($stream))), "\n";
rewind($stream);
stream_filter_append($stream, 'zlib.inflate', STREAM_FILTER_READ, ['window' => 47]);
echo fgets($stream), strlen(stream_get_contents($stream)), "\n";
var_dump(file_get_contents('php://filter/read=zlib.deflate|zlib.inflate/resource=data:,there and back'));
?>
--EXPECT--
48890
line 0
48883
string(14) "there and back"
