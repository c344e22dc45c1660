--TEST--
request_parse_body() reads the files of a PUT request
--INI--
phorc.language=8.4
--PUT--
Content-Type: multipart/form-data; boundary=edge
--edge
Content-Disposition: form-data; name="a"

1
--edge
Content-Disposition: form-data; name="file"; filename="a.txt"

content
--edge--
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
[$fields, $files] = request_parse_body();
$path = $files['file']['tmp_name'];
show(fn () => [$fields, $files['file']['name'], is_uploaded_file($path), file_get_contents($path), $_FILES]);
--EXPECT--
[{"a":"1"},"a.txt",true,"content",[]]
