--TEST--
Uploads are streamed to files, within their limits, and removed afterwards
--FILE--
<?php
require __DIR__ . '/gateway.inc';
put('page.php', '<?php array_walk_recursive($_FILES, function (&$value) {
        if (is_string($value) && is_uploaded_file($value)) $value = md5_file($value);
    });
    echo json_encode([$_POST, $_FILES]);');
put('uploads/kept', '');
function part($parameters, $content) {
    return "--edge\r\nContent-Disposition: form-data; $parameters\r\nContent-Type: a/b; c=d\r\n\r\n$content\r\n";
}
function post($body, ...$options) {
    global $root;
    $variables = ['CONTENT_TYPE' => 'multipart/form-data; boundary=edge'];
    request('page.php', $variables, ['-d', "upload_tmp_dir=$root/uploads", ...$options], $body);
}
$end = "--edge--\r\n";
post(part('name="a[]"', "one\r\n") . part('name="f[x]"; filename="C:\\dir\\a;b.txt"', "--edge\r") . $end);
// The boundary falls on each side of the end of a read.
foreach ([65425, 65432, 65433, 65434, 65440] as $size) post(part('name=f; filename=n', str_repeat('x', $size)) . $end);
post(part('name=f; filename=n', '12345') . part('name=g; filename=""', '') . $end, '-d', 'upload_max_filesize=4');
post(part('name=MAX_FILE_SIZE', '2') . part('name=f; filename=n', '123') . $end);
post(part('name=f; filename=n', '1') . part('name=g; filename=n', '2') . $end, '-d', 'max_file_uploads=1');
post(part('name=a', '1') . part('name=b', '2') . $end, '-d', 'max_multipart_body_parts=1');
post(part('name=f; filename=n', 'cut short'));
print_r(scandir("$root/uploads"));
?>
--EXPECT--
Content-type: text/html; charset=UTF-8|
|
[{"a":["one\r\n"]},{"f":{"name":{"x":"a;b.txt"},"full_path":{"x":"C:\\dir\\a;b.txt"},"type":{"x":"a\/b"},"tmp_name":{"x":"00858060df264a33935829afad122c79"},"error":{"x":0},"size":{"x":7}}}]
=> 0
Content-type: text/html; charset=UTF-8|
|
[[],{"f":{"name":"n","full_path":"n","type":"a\/b","tmp_name":"c875130c3103550c34f4fc6476ae0cc2","error":0,"size":65425}}]
=> 0
Content-type: text/html; charset=UTF-8|
|
[[],{"f":{"name":"n","full_path":"n","type":"a\/b","tmp_name":"a5cff82cca17b4babaa13904a39797ba","error":0,"size":65432}}]
=> 0
Content-type: text/html; charset=UTF-8|
|
[[],{"f":{"name":"n","full_path":"n","type":"a\/b","tmp_name":"954ef1054d0ffcab4a43a1219b349e12","error":0,"size":65433}}]
=> 0
Content-type: text/html; charset=UTF-8|
|
[[],{"f":{"name":"n","full_path":"n","type":"a\/b","tmp_name":"fb003cfb843612c5c80608ce7dd4d295","error":0,"size":65434}}]
=> 0
Content-type: text/html; charset=UTF-8|
|
[[],{"f":{"name":"n","full_path":"n","type":"a\/b","tmp_name":"26dafe054d46c7a8ae757640577e957d","error":0,"size":65440}}]
=> 0
Content-type: text/html; charset=UTF-8|
|
[[],{"f":{"name":"n","full_path":"n","type":"","tmp_name":"","error":1,"size":0},"g":{"name":"","full_path":"","type":"","tmp_name":"","error":4,"size":0}}]
=> 0
Content-type: text/html; charset=UTF-8|
|
[{"MAX_FILE_SIZE":"2"},{"f":{"name":"n","full_path":"n","type":"","tmp_name":"","error":2,"size":0}}]
=> 0
Content-type: text/html; charset=UTF-8|
|

Warning: Maximum number of allowable file uploads has been exceeded in Unknown on line 0
[[],{"f":{"name":"n","full_path":"n","type":"a\/b","tmp_name":"c4ca4238a0b923820dcc509a6f75849b","error":0,"size":1}}]
=> 0
Content-type: text/html; charset=UTF-8|
|

Warning: PHP Request Startup: Multipart body parts limit exceeded 1. To increase the limit change max_multipart_body_parts in php.ini. in Unknown on line 0
[{"a":"1"},[]]
=> 0
Content-type: text/html; charset=UTF-8|
|
[[],{"f":{"name":"n","full_path":"n","type":"","tmp_name":"","error":3,"size":0}}]
=> 0
Array
(
    [0] => .
    [1] => ..
    [2] => kept
)
