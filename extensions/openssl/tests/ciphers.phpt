--TEST--
Ciphers, digests and key derivation
--FILE--
<?php
$key = str_repeat('k', 32);
foreach (['aes-128-cbc', 'aes-256-ctr', 'aes-256-ecb', 'aes-256-gcm', 'aes-256-ccm', 'aes-128-ocb', 'chacha20-poly1305'] as $name) {
    $iv = str_repeat('i', openssl_cipher_iv_length($name));
    $secret = openssl_encrypt('attack at dawn', $name, $key, 0, $iv, $tag, 'header');
    echo "$name: $secret ", bin2hex($tag ?? ''), ' ', openssl_decrypt($secret, $name, $key, 0, $iv, $tag, 'header'), "\n";
    if ($tag !== null) {
        var_dump(openssl_decrypt($secret, $name, $key, 0, $iv, $tag, 'forged'), openssl_decrypt($secret, $name, $key, 0, $iv));
    }
}
var_dump(openssl_encrypt('text', 'aes-128-cbc', 'short'), openssl_encrypt('text', 'aes-128-cbc', 'short', 0, 'iv'));
var_dump(openssl_encrypt('text', 'aes-128-ecb', 'short', OPENSSL_DONT_ZERO_PAD_KEY));
var_dump(openssl_encrypt('text', 'aes-128-gcm', $key, 0, 'iv'), openssl_encrypt('text', 'rot13', $key));
while (openssl_error_string());
var_dump(openssl_encrypt('text', 'aes-128-ecb', $key, OPENSSL_ZERO_PADDING), str_contains(openssl_error_string(), 'block'));
var_dump(openssl_digest('text', 'sha256') === hash('sha256', 'text'), bin2hex(openssl_pbkdf2('word', 'salt', 8, 10)));
var_dump(strlen(openssl_random_pseudo_bytes(5, $strong)), $strong, openssl_cipher_key_length('aes-192-cbc'));
var_dump(in_array('aes-256-gcm', openssl_get_cipher_methods()), in_array('sha512', openssl_get_md_methods()));
?>
--EXPECTF--
aes-128-cbc: ZrSelwzZt/ql+C+ZnZpQRQ==  attack at dawn
aes-256-ctr: e8VWgGBbi0Ikfz2verM=  attack at dawn
aes-256-ecb: ZURKZICL4wD4q7OZpHCR3Q==  attack at dawn
aes-256-gcm: u/CMFVGTgWWPdIUZ7Hk= 5a3094b9ca9c8996fe1d03a67e9d4578 attack at dawn
bool(false)
bool(false)
aes-256-ccm: k2RYJysoNy0WrlE2nAE= 5be2f955391496b661b0e9fce36d9b18 attack at dawn
bool(false)
bool(false)
aes-128-ocb: Ee4opbkj+Zk6Ng9Get8= 4b339e9145c8352f893d07acaa35fe5a attack at dawn

Warning: openssl_decrypt(): Setting of additional application data failed in %s on line %d
bool(false)
bool(false)
chacha20-poly1305: kvN9c0zKXREpPMjAp/U= 07e253fc21ffc51ce1a3a0fa7e5a221a attack at dawn
bool(false)
string(14) "attack at dawn"

Warning: openssl_encrypt(): Using an empty Initialization Vector (iv) is potentially insecure and not recommended in %s on line %d

Warning: openssl_encrypt(): IV passed is only 2 bytes long, cipher expects an IV of precisely 16 bytes, padding with \0 in %s on line %d
string(24) "U5u8cLMu82IuG7hWzgiucA=="
string(24) "NCKNaU3Yck3NgsLlRtSimA=="

Warning: openssl_encrypt(): Key length cannot be set for the cipher algorithm in %s on line %d
bool(false)

Warning: openssl_encrypt(): A tag should be provided when using AEAD mode in %s on line %d

Warning: openssl_encrypt(): Unknown cipher algorithm in %s on line %d
bool(false)
bool(false)
bool(false)
bool(false)
bool(true)
string(16) "221abb55db361c12"
int(5)
bool(true)
int(24)
bool(true)
bool(true)
