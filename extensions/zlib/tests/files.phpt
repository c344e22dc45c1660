--TEST--
Gzip files can be appended to, read by line and sought in; plain ones are read as they are
--FILE--
<?php
$path = tempnam(sys_get_temp_dir(), 'gz');
$file = gzopen($path, 'wb9');
gzwrite($file, "one\n");
gzseek($file, 100000);
gzclose($file);
file_put_contents("compress.zlib://$path", "two\nthree", FILE_APPEND);
echo json_encode(array_map('strlen', file("compress.zlib://$path"))), "\n";
$file = gzopen($path, 'r');
gzseek($file, 100000);
var_dump(gzgets($file), gzread($file, 5), gzeof($file), gzgetc($file), gzeof($file), gzrewind($file), gzread($file, 3));
file_put_contents($path, "plain\n");
readgzfile($path);
unlink($path);
?>
--EXPECT--
[4,100000,5]
string(4) "two
"
string(5) "three"
bool(true)
bool(false)
bool(true)
bool(true)
string(3) "one"
plain
