--TEST--
Sealed envelopes, PKCS #12, SPKAC and purposes
--FILE--
<?php
require __DIR__ . '/identities.inc';
$authority = identity('authority');
[$certificate, $key] = identity('leaf', $authority, true);
$public = openssl_pkey_get_public($certificate);
show(openssl_seal('for two', $sealed, $keys, [$certificate, $public], 'aes-128-cbc', $iv), count($keys), strlen($iv));
show(openssl_open($sealed, $opened, $keys[1], $key, 'aes-128-cbc', $iv), $opened);
show(openssl_open($sealed, $opened, $keys[1], $key, 'aes-128-cbc', 'short'), openssl_open($sealed, $opened, '', 'no key', 'aes-128-cbc', $iv));
show(openssl_seal('text', $sealed, $keys, [$public, 'no key'], 'aes-128-cbc', $iv));
foreach ([[], [$public]] as $recipients) {
    try {
        openssl_seal('text', $sealed, $keys, $recipients, 'aes-128-cbc');
    } catch (ValueError $error) {
        echo $error->getMessage(), "\n";
    }
}

openssl_pkcs12_export_to_file($certificate, "$folder/bundle", $key, 'word', ['extracerts' => [$authority[0]], 'friendly_name' => 'mine']);
show(openssl_pkcs12_read(file_get_contents("$folder/bundle"), $parts, 'word'), array_keys($parts));
show(openssl_x509_check_private_key($parts['cert'], $parts['pkey']), openssl_x509_parse($parts['extracerts'][0])['subject']['CN']);
while (openssl_error_string());
show(openssl_pkcs12_read(file_get_contents("$folder/bundle"), $parts, 'wrong'), openssl_error_string(), openssl_pkcs12_read('', $parts, ''));
show(openssl_pkcs12_export($certificate, $bundle, $authority[1], 'word'), openssl_pkcs12_export($certificate, $bundle, 'no key', 'word'));

$spkac = substr(openssl_spki_new($key, 'riddle', OPENSSL_ALGO_SHA256), strlen('SPKAC='));
show(openssl_spki_verify(chunk_split($spkac)), openssl_spki_export_challenge($spkac), openssl_spki_export($spkac) === openssl_pkey_get_details($key)['key']);
show(openssl_spki_verify(base64_encode(str_replace('riddle', 'fiddle', base64_decode($spkac)))), openssl_spki_export('nonsense'));

$middle = identity('middle', $authority);
$far = identity('far', $middle)[0];
$check = fn ($certificate, ...$more) => openssl_x509_checkpurpose($certificate, X509_PURPOSE_SSL_SERVER, ...$more);
show($check($certificate, [$authority[2]]), $check($certificate, [$middle[2]]), $check('nothing', [$authority[2]]));
show($check($far, [$authority[2]]), $check($far, [$authority[2]], $middle[2]), @$check($far, [$authority[2]], "$folder/none"));
?>
--EXPECTF--
[16,2,16]
[true,"for two"]

Warning: openssl_open(): IV length is invalid in %s on line %d

Warning: openssl_open(): Unable to coerce parameter 4 into a private key in %s on line %d
[false,false]

Warning: openssl_seal(): Not a public key (2th member of pubkeys) in %s on line %d
[false]
openssl_seal(): Argument #4 ($public_key) cannot be empty
openssl_seal(): Argument #6 ($iv) cannot be null for the chosen cipher algorithm
[true,["cert","pkey","extracerts"]]
[true,"authority"]
[false,"error:11800071:PKCS12 routines::mac verify failure",false]

Warning: openssl_pkcs12_export(): Private key does not correspond to cert in %s on line %d

Warning: openssl_pkcs12_export(): Cannot get private key from parameter 3 in %s on line %d
[false,false]
[true,"riddle",true]

Warning: openssl_spki_export(): Unable to decode supplied SPKAC in %s on line %d
[false,false]
[true,false,-1]
[false,true,-1]
