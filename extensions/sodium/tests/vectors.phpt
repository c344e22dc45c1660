--TEST--
Published test vectors
--EXTENSIONS--
sodium
--FILE--
<?php
function check(string $name, string $actual, string $hex): void {
    echo $name, ': ', bin2hex($actual) === $hex ? 'equal' : bin2hex($actual), "\n";
}
// RFC 8439, section 2.8.2, and draft-irtf-cfrg-xchacha-03, appendix A.3.1.
$text = "Ladies and Gentlemen of the class of '99: If I could offer you only one tip for the future, sunscreen would be it.";
[$key, $extra] = [pack('C*', ...range(0x80, 0x9f)), hex2bin('50515253c0c1c2c3c4c5c6c7')];
$sealed = sodium_crypto_aead_chacha20poly1305_ietf_encrypt($text, $extra, hex2bin('070000004041424344454647'), $key);
check('ChaCha20-Poly1305', substr($sealed, -16), '1ae10b594f09e26a7e902ecbd0600691');
$sealed = sodium_crypto_aead_xchacha20poly1305_ietf_encrypt($text, $extra, pack('C*', ...range(0x40, 0x57)), $key);
check('XChaCha20-Poly1305', substr($sealed, -16), 'c0875924c1c7987947deafd8780acf49');

// RFC 8032, section 7.1, test 1.
$pair = sodium_crypto_sign_seed_keypair(hex2bin('9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60'));
check('Ed25519 key', sodium_crypto_sign_publickey($pair), 'd75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a');
check('Ed25519', sodium_crypto_sign_detached('', sodium_crypto_sign_secretkey($pair)),
    'e5564300c360ac729086e2cc806e828a84877f1eb8e5d974d873e065224901555fb8821590a33bacc61e39701cf9b46bd25bf5f0595bbe24655141438e7a100b');

// RFC 7748, section 6.1.
$alice = hex2bin('77076d0a7318a57d3c16c17251b26645df4c2f87ebc0992ab177fba51db92c2a');
$bob = sodium_crypto_scalarmult_base(hex2bin('5dab087e624a8a4b79e17f8b83800ee66f3bb1292618b6fd1c2f8b27ff88e0eb'));
check('X25519', sodium_crypto_scalarmult($alice, $bob), '4a5d9d5ba4ce2de1728e3bf480350f25e07e21c947d19e3376f09b3c1e161742');

// RFC 7693, appendix A.
$state = sodium_crypto_generichash_init('', 64);
sodium_crypto_generichash_update($state, 'a');
sodium_crypto_generichash_update($state, 'bc');
check('BLAKE2b', sodium_crypto_generichash_final($state, 64),
    'ba80a53f981c4d0d6a2797b69f12f6e94c212f14685ac4b74b12bb6fdbffa2d17d87c5392aab792dc252d5de4533cc9518d38aa8dbf1925ab92386edd4009923');

// Aumasson and Bernstein, "SipHash: a fast short-input PRF", appendix A.
check('SipHash', strrev(sodium_crypto_shorthash(pack('C*', ...range(0, 14)), pack('C*', ...range(0, 15)))), 'a129ca6149be45e5');

// RFC 9496, appendix A.1.
check('ristretto255', sodium_crypto_scalarmult_ristretto255_base(str_pad("\2", 32, "\0")),
    '6a493210f7499cd17fecb510ae0cea23a110e8d5b901f8acadd3095c73a3b919');
?>
--EXPECT--
ChaCha20-Poly1305: equal
XChaCha20-Poly1305: equal
Ed25519 key: equal
Ed25519: equal
X25519: equal
BLAKE2b: equal
SipHash: equal
ristretto255: equal
