--TEST--
Keys from their components, and key agreement
--FILE--
<?php
require __DIR__ . '/identities.inc';
// RFC 5903, section 8.1.
$on_curve = fn (string $hex) => openssl_pkey_new(['ec' => ['curve_name' => 'prime256v1', 'd' => hex2bin($hex)]]);
$initiator = $on_curve('C88F01F510D9AC3F70A292DAA2316DE544E9AAB8AFE84049C62A9C57862D1433');
$responder = openssl_pkey_get_details($on_curve('C6EF9C5D78AE012A011164ACB397CE2088685D8F06BF9BE0B283AB46476BEE53'))['key'];
show(openssl_pkey_derive($responder, $initiator) === hex2bin('D6840F6B42F6EDAFD13116E0E12565202FEF8E9ECE7DCE03812464D04B9442DE'));
show(openssl_pkey_new(['ec' => ['curve_name' => 'prime256v1', 'x' => 'off', 'y' => 'the curve']]), openssl_pkey_new(['ec' => []]));
show(openssl_pkey_new(['ec' => ['curve_name' => 'none']]), openssl_pkey_new(['rsa' => ['n' => 'alone']]), openssl_pkey_new(['dh' => []]));

foreach (['rsa' => OPENSSL_KEYTYPE_RSA, 'dsa' => OPENSSL_KEYTYPE_DSA] as $family => $type) {
    $details = openssl_pkey_get_details(openssl_pkey_new(['private_key_type' => $type, 'private_key_bits' => 1024]));
    $rebuilt = openssl_pkey_new([$family => $details[$family]]);
    openssl_sign('text', $signature, $rebuilt, 'sha256');
    show(openssl_pkey_get_details($rebuilt) === $details, openssl_verify('text', $signature, $details['key'], 'sha256'));
}

// The group is that of RFC 2409, section 6.2.
$group = ['g' => "\2", 'p' => hex2bin('FFFFFFFFFFFFFFFFC90FDAA22168C234C4C6628B80DC1CD129024E088A67CC74020BBEA63B139B22514A08798E3404DD'
    . 'EF9519B3CD3A431B302B0A6DF25F14374FE1356D6D51C245E485B576625E7EC6F44C42E9A637ED6B0BFF5CB6F406B7ED'
    . 'EE386BFB5A899FA5AE9F24117C4B1FE649286651ECE65381FFFFFFFFFFFFFFFF')];
[$fixed, $fresh] = [openssl_pkey_new(['dh' => $group + ['priv_key' => 'a private number']]), openssl_pkey_new(['dh' => $group])];
$public = fn ($key) => openssl_pkey_get_details($key)['dh']['pub_key'];
$secret = openssl_dh_compute_key($public($fixed), $fresh);
show(md5($public($fixed)), strlen($secret) > 120, $secret === openssl_dh_compute_key($public($fresh), $fixed));
show(md5(openssl_dh_compute_key("\4", $fixed)), openssl_dh_compute_key("\1", $fixed), openssl_dh_compute_key("\4", $initiator));
?>
--EXPECTF--
[true]
[false,false]

Warning: openssl_pkey_new(): Unknown curve name in %s on line %d
[false,false,false]
[true,1]
[true,1]
["84f427274fc6c59e997e6f9db0761e02",true,true]
["794f2816277f3c760f318a212b17dcfd",false,false]
