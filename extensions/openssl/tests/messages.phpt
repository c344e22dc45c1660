--TEST--
Signed and encrypted messages in PKCS #7 and CMS
--FILE--
<?php
require __DIR__ . '/identities.inc';
$authority = identity('authority');
[$certificate, $key, $both] = identity('writer', $authority, true);
$stranger = identity('stranger');
$trusted = [$authority[2]];
chdir($folder);
file_put_contents('text', 'the message');
$name_in = fn (string $pem) => openssl_x509_parse($pem)['subject']['CN'];
$start = fn (string $file) => explode("\n", preg_replace('/boundary.*/', '', file_get_contents($file)), 4)[2];

show(openssl_pkcs7_sign('text', 'signed', $certificate, $key, ['To' => 'reader', 'X-Raw: 1'], PKCS7_DETACHED, $authority[2]), $start('signed'));
show(openssl_pkcs7_verify('signed', 0, 'signers', $trusted, null, 'content', 'structure'), file_get_contents('content'), $name_in('file://signers'));
show(openssl_pkcs7_read(file_get_contents('structure'), $list), array_map($name_in, $list), openssl_pkcs7_read('nothing', $list));
file_put_contents('forged', str_replace('the message', 'the massage', file_get_contents('signed')));
show(openssl_pkcs7_verify('forged', 0, ca_info: $trusted), openssl_pkcs7_verify('signed', 0, ca_info: [$stranger[2]]));
show(openssl_pkcs7_verify('signed', PKCS7_NOVERIFY, ca_info: [$stranger[2]]), openssl_pkcs7_verify('text', 0, ca_info: $trusted));
show(openssl_pkcs7_encrypt('text', 'secret', [$certificate], null), $start('secret'));
show(openssl_pkcs7_decrypt('secret', 'plain', "file://$both"), file_get_contents('plain'), openssl_pkcs7_decrypt('secret', 'plain', $stranger[0], $stranger[1]));
show(openssl_pkcs7_sign('none', 'signed', $certificate, $key, null), openssl_pkcs7_encrypt('text', 'secret', $certificate, null, 0, 99));

foreach ([OPENSSL_ENCODING_SMIME, OPENSSL_ENCODING_DER, OPENSSL_ENCODING_PEM] as $encoding) {
    openssl_cms_sign('text', 'signed', $certificate, $key, null, 0, $encoding);
    show(openssl_cms_verify('signed', 0, 'signers', $trusted, content: 'content', encoding: $encoding), file_get_contents('content'),
        openssl_cms_verify('signed', ca_info: [$stranger[2]], encoding: $encoding));
    openssl_cms_encrypt('text', 'secret', $certificate, null, 0, $encoding);
    show(openssl_cms_decrypt('secret', 'plain', $certificate, $key, $encoding), file_get_contents('plain'));
    $flags = OPENSSL_CMS_DETACHED | OPENSSL_CMS_BINARY;
    show(openssl_cms_sign('text', 'signature', $certificate, $key, null, $flags, $encoding));
    foreach (['text', 'forged'] as $file) {
        show(openssl_cms_verify($file, $flags, ca_info: $trusted, sigfile: 'signature', encoding: $encoding));
    }
}
show(openssl_cms_read(file_get_contents('signed'), $list), array_map($name_in, $list));
?>
--EXPECTF--
[true,"MIME-Version: 1.0"]
[true,"the message","writer"]
[true,["writer","authority"],false]
[false,false]
[true,-1]
[true,"Content-Type: application\/x-pkcs7-mime; smime-type=enveloped-data; name=\"smime.p7m\""]
[true,"the message",false]

Warning: openssl_pkcs7_sign(): Error opening input file none! in %s on line %d

Warning: openssl_pkcs7_encrypt(): Failed to get cipher in %s on line %d
[false,false]
[true,"the message",false]
[true,"the message"]

Warning: openssl_cms_sign(): Detached signatures not possible with S/MIME encoding in %s on line %d
[false]

Warning: openssl_cms_verify(): Detached signatures not possible with S/MIME encoding in %s on line %d
[false]

Warning: openssl_cms_verify(): Detached signatures not possible with S/MIME encoding in %s on line %d
[false]
[true,"the message",false]
[true,"the message"]
[true]
[true]
[false]
[true,"the message",false]
[true,"the message"]
[true]
[true]
[false]
[true,["writer"]]
