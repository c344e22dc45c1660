--TEST--
Requests, responses and what is known of them
--EXTENSIONS--
curl
--FILE--
<?php
require __DIR__ . '/server.inc';
var_dump(curl_exec(handle('/hello')));
$handle = handle('/moved', [
    CURLOPT_RETURNTRANSFER => true, CURLOPT_FOLLOWLOCATION => true, CURLOPT_POSTFIELDS => 'a=1', CURLOPT_USERPWD => 'me:word',
    CURLOPT_HTTPHEADER => ['X-One: 1', 'Accept:'], CURLINFO_HEADER_OUT => true, CURLOPT_PRIVATE => ['own'],
]);
echo curl_exec($handle);
$facts = curl_getinfo($handle);
echo wordwrap(implode(' ', array_map(fn ($name) => "$name:" . gettype($facts[$name])[0], array_keys($facts))), 100), "\n";
attempt(fn () => [$facts['http_code'], $facts['redirect_count'], strtok($facts['request_header'], "\r")]);
attempt(fn () => array_map(fn ($what) => curl_getinfo($handle, $what), [CURLINFO_PRIVATE, CURLINFO_SIZE_UPLOAD_T, CURLINFO_CONTENT_TYPE, 0]));

$copy = clone $handle;
curl_reset($handle);
var_dump(curl_getinfo($handle, CURLINFO_PRIVATE), $copy == $handle);
unset($handle);
curl_setopt($copy, CURLOPT_CUSTOMREQUEST, 'PATCH');
echo curl_exec($copy);

foreach (['/missing', '/silent'] as $path) {
    $handle = handle($path, [CURLOPT_FAILONERROR => true]);
    attempt(fn () => [curl_exec($handle), curl_errno($handle), curl_error($handle)]);
}

[$body, $head, $log, $source] = [tmpfile(), fopen('php://memory', 'w+'), tmpfile(), tmpfile()];
fwrite($source, 'uploaded');
rewind($source);
$handle = handle('/echo', [
    CURLOPT_FILE => $body, CURLOPT_STDERR => $log, CURLOPT_VERBOSE => true, CURLOPT_UPLOAD => true, CURLOPT_INFILE => $source,
    CURLOPT_WRITEHEADER => $head = tmpfile(),
]);
curl_exec($handle);
array_map(rewind(...), [$body, $head, $log]);
echo stream_get_contents($body), trim(fgets($head)), "\n";
var_dump(str_contains(stream_get_contents($log), "\n< HTTP/1.1 200 OK"));
$handle = handle('/hello', [CURLOPT_FILE => $body]);
fclose($body);
curl_exec($handle);
attempt(fn () => [curl_escape($handle, "a b&\0") === 'a%20b%26%00', curl_unescape($handle, 'a%20b%00'), curl_strerror(28), curl_strerror(-5)]);
?>
--EXPECTF--
hello
bool(true)
POST /echo HTTP/1.1
Authorization: Basic bWU6d29yZA==
X-One: 1
Content-Length: 3
Content-Type: application/x-www-form-urlencoded

a=1
url:s content_type:N http_code:i header_size:i request_size:i filetime:i ssl_verify_result:i
redirect_count:i total_time:d namelookup_time:d connect_time:d pretransfer_time:d size_upload:d
size_download:d speed_download:d speed_upload:d download_content_length:d upload_content_length:d
starttransfer_time:d redirect_time:d redirect_url:s primary_ip:s certinfo:a primary_port:i
local_ip:s local_port:i http_version:i protocol:i ssl_verifyresult:i scheme:s appconnect_time_us:i
connect_time_us:i namelookup_time_us:i pretransfer_time_us:i redirect_time_us:i
starttransfer_time_us:i total_time_us:i request_header:s effective_method:s
[200,1,"POST \/echo HTTP\/1.1"]
[["own"],3,false,false]
array(1) {
  [0]=>
  string(3) "own"
}
bool(false)
PATCH /echo HTTP/1.1
Authorization: Basic bWU6d29yZA==
X-One: 1
Content-Length: 3
Content-Type: application/x-www-form-urlencoded

a=1
[false,22,"The requested URL returned error: 404"]
[false,52,"Empty reply from server"]
PUT /echo HTTP/1.1
Accept: */*
Transfer-Encoding: chunked
Expect: 100-continue

uploaded
HTTP/1.1 100 Continue
bool(true)

Warning: curl_exec(): CURLOPT_FILE resource has gone away, resetting to default in %s on line %d
hello
[true,"a b\u0000","Timeout was reached","Unknown error"]
