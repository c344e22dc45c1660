--TEST--
Multipart bodies with fields and files
--EXTENSIONS--
curl
--FILE--
<?php
require __DIR__ . '/server.inc';
$path = tempnam(sys_get_temp_dir(), 'upload');
file_put_contents($path, 'from disk');
$file = curl_file_create($path, posted_filename: 'notes.txt');
$file->setMimeType('text/plain');
$fields = ['one' => 1, 'list' => ['a', 'b'], 'file' => $file, 'text' => new CURLStringFile('from memory', 'm.bin')];
$handle = handle('/moved', [CURLOPT_POSTFIELDS => $fields, CURLOPT_FOLLOWLOCATION => true, CURLOPT_RETURNTRANSFER => true]);
echo $first = curl_exec($handle);
$copy = curl_copy_handle($handle);
unset($handle);
var_dump(curl_exec($copy) === $first);
unlink($path);
$handle = handle('/echo', [CURLOPT_POSTFIELDS => ['gone' => $file]]);
attempt(fn () => [curl_exec($handle), curl_errno($handle)]);
curl_exec(handle('/echo', [CURLOPT_POSTFIELDS => []]));
attempt(fn () => new CURLFile("a\0b"));
attempt(fn () => serialize($file));
var_dump(new CURLFile('name', 'type'));
?>
--EXPECT--
POST /echo HTTP/1.1
Accept: */*
Content-Length: 639
Content-Type: multipart/form-data; boundary=BOUNDARY

BOUNDARY
Content-Disposition: form-data; name="one"

1
BOUNDARY
Content-Disposition: form-data; name="list"

a
BOUNDARY
Content-Disposition: form-data; name="list"

b
BOUNDARY
Content-Disposition: form-data; name="file"; filename="notes.txt"
Content-Type: text/plain

from disk
BOUNDARY
Content-Disposition: form-data; name="text"; filename="m.bin"
Content-Type: application/octet-stream

from memory
BOUNDARY--
bool(true)
[false,42]
POST /echo HTTP/1.1
Accept: */*
Content-Length: 0
Content-Type: application/x-www-form-urlencoded
ValueError: CURLFile::__construct(): Argument #1 ($filename) must not contain any null bytes
Exception: Serialization of 'CURLFile' is not allowed
object(CURLFile)#5 (3) {
  ["name"]=>
  string(4) "name"
  ["mime"]=>
  string(4) "type"
  ["postname"]=>
  string(0) ""
}
