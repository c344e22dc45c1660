--TEST--
Keys, signatures, requests and certificates
--FILE--
<?php
$key = openssl_pkey_new(['private_key_bits' => 1024]);
$details = openssl_pkey_get_details($key);
echo $details['bits'], ' ', $details['type'], ' ', implode(' ', array_keys($details['rsa'])), "\n";
openssl_pkey_export($key, $pem, 'word');
var_dump(strtok($pem, "\n"), openssl_pkey_get_private($pem, 'wrong'), openssl_pkey_get_private($pem));

openssl_sign('text', $signature, [$pem, 'word'], OPENSSL_ALGO_SHA256);
var_dump(openssl_verify('text', $signature, $details['key'], 'sha256'));
var_dump(openssl_verify('forged', $signature, $details['key'], 'sha256'), openssl_sign('text', $signature, 'no key'));
openssl_public_encrypt('for you', $secret, $details['key'], OPENSSL_PKCS1_OAEP_PADDING);
openssl_private_decrypt($secret, $plain, $key, OPENSSL_PKCS1_OAEP_PADDING);
openssl_private_encrypt('from me', $secret, $key);
openssl_public_decrypt($secret, $signed, $details['key']);
var_dump($plain, $signed);

$curve = ['private_key_type' => OPENSSL_KEYTYPE_EC, 'curve_name' => 'prime256v1'];
[$left, $right] = [openssl_pkey_new($curve), openssl_pkey_new($curve)];
$public = fn ($key) => openssl_pkey_get_details($key)['key'];
var_dump(openssl_pkey_get_details($left)['ec']['curve_oid'], strlen(openssl_pkey_derive($public($left), $right)));
var_dump(openssl_pkey_derive($public($left), $right) === openssl_pkey_derive($public($right), $left));

$names = ['C' => 'FR', 'ST' => 'Isère', 'O' => 'Sample', 'commonName' => 'sample.test'];
openssl_csr_export(openssl_csr_new($names, $key), $request);
$certificate = openssl_csr_sign($request, null, $key, 2, ['digest_alg' => 'sha384'], 4660);
openssl_x509_export($certificate, $text);
$fields = openssl_x509_parse($text);
echo implode(' ', array_keys($fields)), "\n", json_encode(openssl_csr_get_subject($request, false)), "\n";
echo $fields['name'], ' ', $fields['hash'], ' ', $fields['serialNumberHex'], ' ', $fields['signatureTypeSN'], "\n";
var_dump($fields['validTo_time_t'] - $fields['validFrom_time_t'] >= 2 * 86400, $fields['extensions']['basicConstraints']);
var_dump(openssl_x509_verify($text, $key), openssl_x509_check_private_key($text, $left), openssl_x509_read('nothing'));
var_dump(openssl_x509_fingerprint($certificate) === sha1(base64_decode(preg_replace('/-.*-/', '', $text))));
?>
--EXPECTF--
1024 0 n e d p q dmp1 dmq1 iqmp
string(37) "-----BEGIN ENCRYPTED PRIVATE KEY-----"
bool(false)
bool(false)
int(1)

Warning: openssl_sign(): Supplied key param cannot be coerced into a private key in %s on line %d
int(0)
bool(false)
string(7) "for you"
string(7) "from me"
string(19) "1.2.840.10045.3.1.7"
int(32)
bool(true)
name subject hash issuer version serialNumber serialNumberHex validFrom validTo validFrom_time_t validTo_time_t signatureTypeSN signatureTypeLN signatureTypeNID purposes extensions
{"countryName":"FR","stateOrProvinceName":"Is\u00e8re","organizationName":"Sample","commonName":"sample.test"}
/C=FR/ST=Is\xC3\xA8re/O=Sample/CN=sample.test fac02394 1234 RSA-SHA384
bool(true)
string(7) "CA:TRUE"

Warning: openssl_x509_verify(): Don't know how to get public key from this private key in %s on line %d

Warning: openssl_x509_read(): X.509 Certificate cannot be retrieved in %s on line %d
int(-1)
bool(false)
bool(false)
bool(true)
