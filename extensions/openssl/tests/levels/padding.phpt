--TEST--
Signatures with PSS padding
--INI--
phorc.language=8.5
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
$key = openssl_pkey_new(['private_key_bits' => 1024]);
$public = openssl_pkey_get_details($key)['key'];
show(function () use ($key, $public) {
    return [openssl_sign('text', $signature, $key, 'sha256', OPENSSL_PKCS1_PSS_PADDING),
        openssl_verify('text', $signature, $public, 'sha256', OPENSSL_PKCS1_PSS_PADDING),
        openssl_verify('text', $signature, $public, 'sha256')];
});
--EXPECT--
[true,1,0]
