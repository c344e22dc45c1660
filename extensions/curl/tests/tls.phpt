--TEST--
https:// trusts only what it should
--EXTENSIONS--
curl
--FILE--
<?php
require __DIR__ . '/../../standard/tests/network/server.inc';
if (!isset($argv[1])) {
    $key = openssl_pkey_new(['private_key_type' => OPENSSL_KEYTYPE_EC, 'curve_name' => 'prime256v1']);
    openssl_x509_export(openssl_csr_sign(openssl_csr_new(['CN' => 'sample.test'], $key), null, $key, 1), $certificate);
    openssl_pkey_export($key, $secret);
    putenv('IDENTITY=' . tempnam(sys_get_temp_dir(), 'identity'));
    file_put_contents(getenv('IDENTITY'), $certificate . $secret);
}
$address = start_server(function ($client) {
    stream_context_set_option($client, 'ssl', 'local_cert', getenv('IDENTITY'));
    if (@stream_socket_enable_crypto($client, true, STREAM_CRYPTO_METHOD_TLS_SERVER)) {
        @stream_get_line($client, 9000, "\r\n\r\n");
        @fwrite($client, "HTTP/1.0 200 OK\r\nContent-Length: 6\r\n\r\nsecret");
    }
});
$trusted = [CURLOPT_CAINFO_BLOB => $certificate];
foreach ([['sample.test', []], ['other.test', $trusted], ['sample.test', $trusted]] as [$host, $options]) {
    $handle = curl_init("https://$host/");
    curl_setopt_array($handle, $options + [
        CURLOPT_PROXY => '', CURLOPT_CONNECT_TO => ["::$address"], CURLOPT_RETURNTRANSFER => true, CURLOPT_CERTINFO => true,
    ]);
    echo json_encode([curl_exec($handle), curl_errno($handle)]), "\n";
}
var_dump(curl_getinfo($handle, CURLINFO_CERTINFO)[0]['Cert'] === $certificate);
unlink(getenv('IDENTITY'));
?>
--EXPECT--
[false,60]
[false,60]
["secret",0]
bool(true)
