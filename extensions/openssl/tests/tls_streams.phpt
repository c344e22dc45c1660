--TEST--
TLS sockets and https://, which trust only what they should
--FILE--
<?php
require __DIR__ . '/../../standard/tests/network/server.inc';
if (!isset($argv[1])) {
    $key = openssl_pkey_new(['private_key_type' => OPENSSL_KEYTYPE_EC, 'curve_name' => 'prime256v1']);
    openssl_x509_export(openssl_csr_sign(openssl_csr_new(['CN' => 'sample.test'], $key), null, $key, 1), $certificate);
    openssl_pkey_export($key, $secret, 'word');
    putenv('IDENTITY=' . tempnam(sys_get_temp_dir(), 'identity'));
    file_put_contents(getenv('IDENTITY'), $certificate . $secret);
}
$identity = getenv('IDENTITY');
$address = start_server(function ($client) use ($identity) {
    // A request in the clear is one for a tunnel.
    if (stream_socket_recvfrom($client, 1, STREAM_PEEK) === 'C') {
        stream_get_line($client, 9000, "\r\n\r\n");
        fwrite($client, "HTTP/1.0 200 Connected\r\n\r\n");
    }
    $options = ['local_cert' => $identity, 'passphrase' => 'word', 'alpn_protocols' => 'h2,http/1.1'];
    stream_context_set_option($client, ['ssl' => $options]);
    if (@stream_socket_enable_crypto($client, true, STREAM_CRYPTO_METHOD_TLS_SERVER)) {
        $request = @stream_get_line($client, 9000, "\r\n\r\n");
        @fwrite($client, "HTTP/1.0 200 OK\r\n\r\n" . strtok($request, "\r") . str_repeat('.', 100_000));
    }
});
set_error_handler(function ($level, $message) use ($address) {
    echo '  ', preg_replace('/\n.*:/', ' ', str_replace($address, 'SERVER', $message)), "\n";
});
function fetch(string $title, array $ssl, array $http = [], ?string $host = null): void {
    global $address;
    echo "$title\n";
    $page = file_get_contents('https://' . ($host ?? $address) . '/page', context: stream_context_create(compact('ssl', 'http')));
    echo '  ', json_encode([rtrim($page, '.'), strlen($page)], JSON_UNESCAPED_SLASHES), "\n";
}
$trusted = ['cafile' => $identity, 'peer_name' => 'sample.test'];
fetch('unknown authority', ['peer_name' => 'sample.test']);
fetch('wrong name', ['cafile' => $identity]);
fetch('wrong name, self-signed', ['allow_self_signed' => true, 'peer_name' => 'other.test']);
fetch('wrong fingerprint', $trusted + ['peer_fingerprint' => sha1('')]);
fetch('trusted', $trusted + ['peer_fingerprint' => ['sha256' => openssl_x509_fingerprint($certificate, 'sha256')]]);
fetch('self-signed', ['allow_self_signed' => true, 'peer_name' => 'sample.test']);
fetch('unchecked', ['verify_peer' => false, 'verify_peer_name' => false]);
fetch('through a proxy', ['cafile' => $identity], ['proxy' => "tcp://$address"], 'sample.test');

$context = stream_context_create(['ssl' => $trusted + ['capture_peer_cert' => true, 'alpn_protocols' => 'http/1.1']]);
$socket = stream_socket_client("tlsv1.2://$address", context: $context);
$crypto = stream_get_meta_data($socket)['crypto'];
$peer = stream_context_get_options($context)['ssl']['peer_certificate'];
echo $crypto['protocol'], ' ', $crypto['alpn_protocol'], ' ', openssl_x509_parse($peer)['subject']['CN'], "\n";
fclose($socket);

$socket = stream_socket_client("tcp://$address", context: $context);
stream_set_blocking($socket, false);
while (($state = stream_socket_enable_crypto($socket, true, STREAM_CRYPTO_METHOD_TLS_CLIENT)) === 0) {
    usleep(1000);
}
fwrite($socket, "ping\r\n\r\n");
for ($size = 0; !feof($socket); $size += strlen(fread($socket, 5000))) {
    [$ready, $none] = [[$socket], null];
    stream_select($ready, $none, $none, 5);
}
var_dump($state, $size);
unlink($identity);
?>
--EXPECT--
unknown authority
  file_get_contents(): SSL operation failed with code 1. OpenSSL Error messages: certificate verify failed
  file_get_contents(): Failed to enable crypto
  file_get_contents(https://SERVER/page): Failed to open stream: operation failed
  ["",0]
wrong name
  file_get_contents(): Peer certificate CN=`sample.test' did not match expected CN=`127.0.0.1'
  file_get_contents(): Failed to enable crypto
  file_get_contents(https://SERVER/page): Failed to open stream: operation failed
  ["",0]
wrong name, self-signed
  file_get_contents(): Peer certificate CN=`sample.test' did not match expected CN=`other.test'
  file_get_contents(): Failed to enable crypto
  file_get_contents(https://SERVER/page): Failed to open stream: operation failed
  ["",0]
wrong fingerprint
  file_get_contents(): peer_fingerprint match failure
  file_get_contents(): Failed to enable crypto
  file_get_contents(https://SERVER/page): Failed to open stream: operation failed
  ["",0]
trusted
  ["GET /page HTTP/1.1",100018]
self-signed
  ["GET /page HTTP/1.1",100018]
unchecked
  ["GET /page HTTP/1.1",100018]
through a proxy
  ["GET /page HTTP/1.1",100018]
TLSv1.2 http/1.1 sample.test
bool(true)
int(100023)
