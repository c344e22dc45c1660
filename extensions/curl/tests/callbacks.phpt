--TEST--
Callbacks feed, watch, pause and stop a transfer
--EXTENSIONS--
curl
--FILE--
<?php
require __DIR__ . '/server.inc';
$pieces = ['first ', 'second', ''];
curl_exec(handle('/echo', [
    CURLOPT_UPLOAD => true, CURLOPT_INFILESIZE => 12, CURLOPT_HTTPHEADER => ['Expect:'],
    CURLOPT_READFUNCTION => function ($handle, $stream, $size) use (&$pieces) { return array_shift($pieces); },
    CURLOPT_HEADERFUNCTION => function ($handle, $line) { echo '< ', json_encode($line), "\n"; return strlen($line); },
]));
foreach ([CURLOPT_PROGRESSFUNCTION, CURLOPT_XFERINFOFUNCTION] as $option) {
    $watch = function ($handle, ...$counts) use (&$last) { $last = $counts; };
    $page = curl_exec(handle('/large', [CURLOPT_RETURNTRANSFER => true, CURLOPT_NOPROGRESS => false, $option => $watch]));
    attempt(fn () => [strlen($page), $last]);
}
foreach ([[CURLOPT_WRITEFUNCTION => fn () => 1], [CURLOPT_NOPROGRESS => false, CURLOPT_XFERINFOFUNCTION => fn () => 1]] as $options) {
    $handle = handle('/large', $options);
    attempt(fn () => [curl_exec($handle), curl_errno($handle)]);
}
foreach ([fn () => throw new Exception('thrown'), fn ($handle) => curl_reset($handle), fn ($handle) => curl_close($handle), 'missing'] as $write) {
    attempt(fn () => curl_exec(handle('/hello', [CURLOPT_WRITEFUNCTION => $write])));
}

$handle = handle('/hello', [CURLOPT_WRITEFUNCTION => function ($handle, $bytes) use (&$calls) {
    return ++$calls === 1 ? CURL_WRITEFUNC_PAUSE : printf('%s', $bytes);
}]);
curl_multi_add_handle($multi = curl_multi_init(), $handle);
do {
    curl_multi_exec($multi, $running);
    $calls === 1 ? curl_pause($handle, CURLPAUSE_CONT) : curl_multi_select($multi, 0.01);
} while ($running);
var_dump($calls);

$cycle = handle('/hello');
curl_setopt($cycle, CURLOPT_WRITEFUNCTION, fn () => $cycle);
$weak = WeakReference::create($cycle);
unset($cycle);
gc_collect_cycles();
var_dump($weak->get());

register_shutdown_function(fn () => curl_exec(handle('/hello')));
curl_exec(handle('/large', [CURLOPT_WRITEFUNCTION => fn () => trigger_error('the end', E_USER_ERROR)]));
echo "not reached\n";
?>
--EXPECTF--
< "HTTP\/1.1 200 OK\r\n"
< "Connection: close\r\n"
< "Content-Length: 64\r\n"
< "\r\n"
PUT /echo HTTP/1.1
Accept: */*
Content-Length: 12

first second
[300000,[300000,300000,0,0]]
[300000,[300000,300000,0,0]]
[false,23]
[false,42]
Exception: thrown
Error: curl_reset(): Attempt to reset cURL handle from a callback
Error: curl_close(): Attempt to close cURL handle from a callback
Error: Invalid callback missing, function "missing" not found or invalid function name
hello
int(2)
NULL

Fatal error: the end in %s on line %d
hello
