--TEST--
A TLS server picks its certificate by name, and may ask for the client's
--FILE--
<?php
require __DIR__ . '/../../standard/tests/network/server.inc';
if (!isset($argv[1])) {
    require __DIR__ . '/identities.inc';
    $authority = identity('authority');
    foreach (['usual.test', 'one.test', '*.many.test'] as $name) {
        $files[$name] = identity($name, $authority)[2];
    }
    putenv('OPTIONS=' . json_encode([
        'local_cert' => $files['usual.test'], 'SNI_server_certs' => $files, 'ecdh_curve' => 'prime256v1',
        'verify_peer' => true, 'verify_peer_name' => false, 'cafile' => $authority[2], 'capture_peer_cert' => true,
    ]));
}
$name_of = fn ($socket) => openssl_x509_parse(stream_context_get_options($socket)['ssl']['peer_certificate'])['subject']['CN'];
$address = start_server(function ($client) use ($name_of) {
    stream_context_set_option($client, ['ssl' => json_decode(getenv('OPTIONS'), true)]);
    if (@stream_socket_enable_crypto($client, true, STREAM_CRYPTO_METHOD_TLS_SERVER)) {
        @fwrite($client, 'welcome, ' . $name_of($client));
    }
});

$clients = [
    ['one.test', []], ['a.many.test', []], ['a.b.many.test', []],
    ['usual.test', ['local_cert' => identity('member', $authority)[2], 'SNI_enabled' => false]],
    ['usual.test', ['local_cert' => identity('stranger')[2], 'SNI_enabled' => false]],
    // OpenSSL cannot open this itself.
    ['usual.test', ['cafile' => "compress.zlib://$authority[2]"]],
];
foreach ($clients as [$host, $own]) {
    $options = $own + ['peer_name' => $host, 'cafile' => $authority[2], 'capture_peer_cert' => true];
    $socket = @stream_socket_client("tls://$address", context: stream_context_create(['ssl' => $options]));
    show($host, $socket ? $name_of($socket) : 'refused', $socket ? @stream_get_contents($socket) : null);
}
?>
--EXPECT--
["one.test","one.test",""]
["a.many.test","*.many.test",""]
["a.b.many.test","refused",null]
["usual.test","usual.test","welcome, member"]
["usual.test","usual.test",""]
["usual.test","usual.test",""]
