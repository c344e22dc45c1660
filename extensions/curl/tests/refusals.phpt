--TEST--
Bad options, and open_basedir
--EXTENSIONS--
curl
--FILE--
<?php
require __DIR__ . '/server.inc';
$handle = curl_init();
$bad = [
    [999, 1], [60, 1 << 30], [-7, 1], [CURLOPT_URL, "a\0b"], [CURLOPT_HTTPHEADER, 'text'], [CURLOPT_FILE, 'text'],
    [CURLOPT_FILE, fopen(__FILE__, 'r')], [CURLOPT_SAFE_UPLOAD, false], [CURLOPT_SSL_VERIFYHOST, 1], [CURLOPT_TIMEOUT, -1],
];
foreach ($bad as [$option, $value]) {
    attempt(fn () => curl_setopt($handle, $option, $value));
}
attempt(fn () => curl_setopt_array($handle, ['name' => 1]));
attempt(fn () => curl_setopt_array($handle, [999 => 1]));
attempt(fn () => new CurlHandle());

$skipped = '/_(BLOB|FILE|INFILE|READDATA|STDERR|WRITEHEADER|SAFE_UPLOAD|SSL_VERIFYHOST)$/';
foreach (get_defined_constants(true)['curl'] as $name => $option) {
    try {
        str_starts_with($name, 'CURLOPT_') && !preg_match($skipped, $name) && curl_setopt(curl_init(), $option, 1);
    } catch (TypeError) {
        echo "$name takes a list\n";
    }
}

$outside = tempnam(sys_get_temp_dir(), 'outside');
file_put_contents($outside, "private\n");
curl_exec(curl_init("file://$outside"));
$code = <<<'CODE'
    set_error_handler(function ($level, $message) { echo strtok($message, '.'), "\n"; });
    $handle = curl_init("file://$argv[1]");
    echo json_encode([
        curl_exec($handle), curl_errno($handle), curl_setopt($handle, CURLOPT_PROTOCOLS, CURLPROTO_ALL),
        curl_setopt($handle, CURLOPT_COOKIEJAR, $argv[1]), curl_setopt($handle, CURLOPT_POSTFIELDS, [new CURLFile($argv[1])]),
    ]), "\n";
    CODE;
$child = proc_open([PHP_BINARY, '-n', '-dextension=curl', '-dopen_basedir=' . __DIR__, '-r', $code, $outside], [1 => ['pipe', 'w']], $ends);
echo stream_get_contents($ends[1]);
unlink($outside);
?>
--EXPECTF--
ValueError: curl_setopt(): Argument #2 ($option) is not a valid cURL option
ValueError: curl_setopt(): Argument #2 ($option) is not a valid cURL option
ValueError: curl_setopt(): Argument #2 ($option) is not a valid cURL option
ValueError: curl_setopt(): cURL option must not contain any null bytes
TypeError: curl_setopt(): The CURLOPT_HTTPHEADER option must have an array value
TypeError: curl_setopt(): supplied argument is not a valid File-Handle resource
ValueError: curl_setopt(): The provided file handle must be writable
ValueError: curl_setopt(): Disabling safe uploads is no longer supported

Notice: curl_setopt(): CURLOPT_SSL_VERIFYHOST no longer accepts the value 1, value 2 will be used instead in %s on line %d
true
false
ValueError: curl_setopt_array(): Argument #2 ($options) contains an invalid cURL option
ValueError: curl_setopt_array(): Argument #2 ($options) must contain only valid cURL options
Error: Cannot directly construct CurlHandle, use curl_init() instead
CURLOPT_HTTP200ALIASES takes a list
CURLOPT_HTTPHEADER takes a list
CURLOPT_POSTQUOTE takes a list
CURLOPT_PREQUOTE takes a list
CURLOPT_QUOTE takes a list
CURLOPT_TELNETOPTIONS takes a list
CURLOPT_MAIL_RCPT takes a list
CURLOPT_RESOLVE takes a list
CURLOPT_PROXYHEADER takes a list
CURLOPT_CONNECT_TO takes a list
private
curl_setopt(): CURLPROTO_FILE cannot be activated when an open_basedir is set
curl_setopt(): open_basedir restriction in effect
curl_setopt(): open_basedir restriction in effect
[false,1,false,false,false]
