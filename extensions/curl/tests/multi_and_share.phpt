--TEST--
Transfers side by side, shared cookies and the cookie jar
--EXTENSIONS--
curl
--FILE--
<?php
require __DIR__ . '/server.inc';
$multi = curl_multi_init();
curl_multi_setopt($multi, CURLMOPT_MAX_TOTAL_CONNECTIONS, 2);
foreach (['/hello', '/large', '/missing', '/silent'] as $path) {
    curl_multi_add_handle($multi, $handle = handle($path, [CURLOPT_RETURNTRANSFER => true, CURLOPT_PRIVATE => $path]));
}
attempt(fn () => [curl_multi_add_handle($multi, $handle), curl_multi_strerror(curl_multi_errno($multi))]);
do {
    curl_multi_exec($multi, $running);
    while ($news = curl_multi_info_read($multi)) {
        $done = $news['handle'];
        $seen[curl_getinfo($done, CURLINFO_PRIVATE)] =
            [$news['msg'], $news['result'], curl_errno($done), strlen(curl_multi_getcontent($done)), curl_multi_remove_handle($multi, $done)];
    }
} while ($running && curl_multi_select($multi, 0.05) >= 0);
ksort($seen);
attempt(fn () => $seen);
curl_multi_add_handle($multi, $handle = handle('/hello'));
curl_multi_close($multi);
var_dump(curl_exec($handle), curl_multi_getcontent($handle));
attempt(fn () => curl_multi_setopt($multi, 999, 1));
attempt(fn () => clone $multi);
attempt(fn () => [(int) $multi === spl_object_id($multi), (int) $handle === spl_object_id($handle)]);

$share = curl_share_init();
curl_share_setopt($share, CURLSHOPT_SHARE, CURL_LOCK_DATA_COOKIE);
curl_exec(handle('/cookie', [CURLOPT_SHARE => $share, CURLOPT_COOKIEFILE => '']));
$handle = handle('/echo', [CURLOPT_SHARE => $share, CURLOPT_COOKIEFILE => '']);
attempt(fn () => [curl_share_setopt($share, CURLSHOPT_UNSHARE, CURL_LOCK_DATA_COOKIE), curl_share_strerror(curl_share_errno($share))]);
unset($share);
curl_exec($handle);
attempt(fn () => curl_getinfo($handle, CURLINFO_COOKIELIST));

// A handle that lasts until its script ends still writes its jar.
$jar = tempnam(sys_get_temp_dir(), 'jar');
$code = "class A { static \$h; } A::\$h = curl_init('http://$address/cookie');
    curl_setopt_array(A::\$h, [CURLOPT_PROXY => '', CURLOPT_COOKIEJAR => '$jar']); curl_exec(A::\$h);";
proc_close(proc_open([PHP_BINARY, '-n', '-dextension=curl', '-r', $code], [], $none));
var_dump(str_contains(file_get_contents($jar), "kind\tginger"));
unlink($jar);
?>
--EXPECT--
[7,"The easy handle is already added to a multi handle"]
{"\/hello":[1,0,0,6,0],"\/large":[1,0,0,300000,0],"\/missing":[1,0,0,7,0],"\/silent":[1,52,52,0,0]}
hello
bool(true)
NULL
ValueError: curl_multi_setopt(): Argument #2 ($option) is not a valid cURL multi option
Error: Trying to clone an uncloneable object of class CurlMultiHandle
[true,true]
[false,"Share currently in use"]
GET /echo HTTP/1.1
Accept: */*
Cookie: kind=ginger
["127.0.0.1\tFALSE\t\/\tFALSE\t0\tkind\tginger"]
bool(true)
