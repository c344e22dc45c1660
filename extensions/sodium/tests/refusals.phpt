--TEST--
Arguments of the wrong size are refused, and traces keep no secrets
--EXTENSIONS--
sodium
--FILE--
<?php
$names = get_extension_funcs('sodium');
sort($names);
foreach ($names as $name) {
    $arguments = array_map(fn ($one) => $one->getType() == 'int' ? 0 : 'abc', (new ReflectionFunction($name))->getParameters());
    try {
        @$name(...$arguments);
    } catch (SodiumException $error) {
        echo preg_replace('/sodium_(crypto_)?/i', '', "$name: " . preg_replace('/^\w+\(\): Argument /', '', $error->getMessage())), "\n";
    }
}
try {
    (fn ($secret) => sodium_crypto_auth($secret, 'key'))('word');
} catch (SodiumException $error) {
    echo json_encode(array_column($error->getTrace(), 'args')), "\n";
}
?>
--EXPECT--
base642bin: #2 ($id) must be a valid base64 variant identifier
bin2base64: #2 ($id) must be a valid base64 variant identifier
aead_aes256gcm_decrypt: #3 ($nonce) must be AEAD_AES256GCM_NPUBBYTES bytes long
aead_aes256gcm_encrypt: #3 ($nonce) must be AEAD_AES256GCM_NPUBBYTES bytes long
aead_chacha20poly1305_decrypt: #3 ($nonce) must be AEAD_CHACHA20POLY1305_NPUBBYTES bytes long
aead_chacha20poly1305_encrypt: #3 ($nonce) must be AEAD_CHACHA20POLY1305_NPUBBYTES bytes long
aead_chacha20poly1305_ietf_decrypt: #3 ($nonce) must be AEAD_CHACHA20POLY1305_IETF_NPUBBYTES bytes long
aead_chacha20poly1305_ietf_encrypt: #3 ($nonce) must be AEAD_CHACHA20POLY1305_IETF_NPUBBYTES bytes long
aead_xchacha20poly1305_ietf_decrypt: #3 ($nonce) must be AEAD_XCHACHA20POLY1305_IETF_NPUBBYTES bytes long
aead_xchacha20poly1305_ietf_encrypt: #3 ($nonce) must be AEAD_XCHACHA20POLY1305_IETF_NPUBBYTES bytes long
auth: #2 ($key) must be AUTH_KEYBYTES bytes long
auth_verify: #3 ($key) must be AUTH_KEYBYTES bytes long
box: #2 ($nonce) must be BOX_NONCEBYTES bytes long
box_keypair_from_secretkey_and_publickey: #1 ($secret_key) must be BOX_SECRETKEYBYTES bytes long
box_open: #2 ($nonce) must be BOX_NONCEBYTES bytes long
box_publickey: #1 ($key_pair) must be BOX_KEYPAIRBYTES bytes long
box_publickey_from_secretkey: #1 ($secret_key) must be BOX_SECRETKEYBYTES bytes long
box_seal: #2 ($public_key) must be BOX_PUBLICKEYBYTES bytes long
box_seal_open: #2 ($key_pair) must be BOX_KEYPAIRBYTES bytes long
box_secretkey: #1 ($key_pair) must be BOX_KEYPAIRBYTES bytes long
box_seed_keypair: #1 ($seed) must be BOX_SEEDBYTES bytes long
core_ristretto255_add: #1 ($p) must be CORE_RISTRETTO255_BYTES bytes long
core_ristretto255_from_hash: #1 ($s) must be CORE_RISTRETTO255_HASHBYTES bytes long
core_ristretto255_is_valid_point: #1 ($s) must be CORE_RISTRETTO255_BYTES bytes long
core_ristretto255_scalar_add: #1 ($x) must be CORE_RISTRETTO255_SCALARBYTES bytes long
core_ristretto255_scalar_complement: #1 ($s) must be CORE_RISTRETTO255_SCALARBYTES bytes long
core_ristretto255_scalar_invert: #1 ($s) must be CORE_RISTRETTO255_SCALARBYTES bytes long
core_ristretto255_scalar_mul: #1 ($x) must be CORE_RISTRETTO255_SCALARBYTES bytes long
core_ristretto255_scalar_negate: #1 ($s) must be CORE_RISTRETTO255_SCALARBYTES bytes long
core_ristretto255_scalar_reduce: #1 ($s) must be CORE_RISTRETTO255_NONREDUCEDSCALARBYTES bytes long
core_ristretto255_scalar_sub: #1 ($x) must be CORE_RISTRETTO255_SCALARBYTES bytes long
core_ristretto255_sub: #1 ($p) must be CORE_RISTRETTO255_BYTES bytes long
generichash: unsupported output length
generichash_final: incorrect state length
generichash_init: unsupported output length
generichash_update: incorrect state length
kdf_derive_from_key: #1 ($subkey_length) must be greater than or equal to KDF_BYTES_MIN
kx_client_session_keys: #1 ($client_key_pair) must be KX_KEYPAIRBYTES bytes long
kx_publickey: #1 ($key_pair) must be KX_KEYPAIRBYTES bytes long
kx_secretkey: #1 ($key_pair) must be KX_KEYPAIRBYTES bytes long
kx_seed_keypair: #1 ($seed) must be KX_SEEDBYTES bytes long
kx_server_session_keys: #1 ($server_key_pair) must be KX_KEYPAIRBYTES bytes long
pwhash: #1 ($length) must be greater than 0
pwhash_scryptsalsa208sha256: #1 ($length) must be greater than 0
pwhash_scryptsalsa208sha256_str: #2 ($opslimit) must be greater than 0
pwhash_str: #2 ($opslimit) must be greater than 0
scalarmult: #1 ($n) must be SCALARMULT_SCALARBYTES bytes long
scalarmult_base: #1 ($secret_key) must be BOX_SECRETKEYBYTES bytes long
scalarmult_ristretto255: #1 ($n) must be SCALARMULT_RISTRETTO255_SCALARBYTES bytes long
scalarmult_ristretto255_base: #1 ($n) must be SCALARMULT_RISTRETTO255_SCALARBYTES bytes long
secretbox: #2 ($nonce) must be SECRETBOX_NONCEBYTES bytes long
secretbox_open: #2 ($nonce) must be SECRETBOX_NONCEBYTES bytes long
secretstream_xchacha20poly1305_init_pull: #1 ($header) must be SECRETSTREAM_XCHACHA20POLY1305_HEADERBYTES bytes long
secretstream_xchacha20poly1305_init_push: #1 ($key) must be SECRETSTREAM_XCHACHA20POLY1305_KEYBYTES bytes long
secretstream_xchacha20poly1305_pull: incorrect state length
secretstream_xchacha20poly1305_push: #1 ($state) must have a correct length
secretstream_xchacha20poly1305_rekey: incorrect state length
shorthash: #2 ($key) must be SHORTHASH_KEYBYTES bytes long
sign: #2 ($secret_key) must be SIGN_SECRETKEYBYTES bytes long
sign_detached: #2 ($secret_key) must be SIGN_SECRETKEYBYTES bytes long
sign_ed25519_pk_to_curve25519: #1 ($public_key) must be SIGN_PUBLICKEYBYTES bytes long
sign_ed25519_sk_to_curve25519: #1 ($secret_key) must be SIGN_SECRETKEYBYTES bytes long
sign_keypair_from_secretkey_and_publickey: #1 ($secret_key) must be SIGN_SECRETKEYBYTES bytes long
sign_open: #2 ($public_key) must be SIGN_PUBLICKEYBYTES bytes long
sign_publickey: #1 ($key_pair) must be SIGN_KEYPAIRBYTES bytes long
sign_publickey_from_secretkey: #1 ($secret_key) must be SIGN_SECRETKEYBYTES bytes long
sign_secretkey: #1 ($key_pair) must be SIGN_KEYPAIRBYTES bytes long
sign_seed_keypair: #1 ($seed) must be SIGN_SEEDBYTES bytes long
sign_verify_detached: #1 ($signature) must be SIGN_BYTES bytes long
stream: #1 ($length) must be greater than 0
stream_xchacha20: #1 ($length) must be greater than 0
stream_xchacha20_xor: #2 ($nonce) must be STREAM_XCHACHA20_NONCEBYTES bytes long
stream_xchacha20_xor_ic: #2 ($nonce) must be STREAM_XCHACHA20_NONCEBYTES bytes long
stream_xor: #2 ($nonce) must be STREAM_NONCEBYTES bytes long
hex2bin: #1 ($string) must be a valid hexadecimal string
pad: #2 ($block_size) must be greater than 0
unpad: #2 ($block_size) must be greater than 0
[[],[]]
