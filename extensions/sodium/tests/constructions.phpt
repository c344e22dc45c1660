--TEST--
Each construction gives fixed results, opens what it seals, and refuses a forgery
--EXTENSIONS--
sodium
--FILE--
<?php
function show(string $name, mixed ...$values): void {
    $text = fn ($value) => is_string($value) && !preg_match('/^[ -~]*$/', $value) ? strlen($value) . '#' . crc32($value) : json_encode($value);
    echo $name, ': ', implode(' ', array_map($text, $values)), "\n";
}
[$key, $other, $nonce] = [hash('sha256', 'one', true), hash('sha256', 'two', true), str_repeat('n', 24)];
foreach (['chacha20poly1305' => 8, 'chacha20poly1305_ietf' => 12, 'xchacha20poly1305_ietf' => 24] as $name => $size) {
    $call = fn ($verb, $text, $extra) => "sodium_crypto_aead_{$name}_$verb"($text, $extra, substr($nonce, -$size), $key);
    show($name, $sealed = $call('encrypt', 'text', 'a'), $call('decrypt', $sealed, 'a'), $call('decrypt', $sealed, 'b'), $call('decrypt', '', ''));
}
$iv = substr($nonce, 12);
show('aes256gcm', !sodium_crypto_aead_aes256gcm_is_available()
    || sodium_crypto_aead_aes256gcm_encrypt('text', 'a', $iv, $key) === ($sealed = openssl_encrypt('text', 'aes-256-gcm', $key, 1, $iv, $tag, 'a') . $tag)
    && sodium_crypto_aead_aes256gcm_decrypt($sealed, 'a', $iv, $key) === 'text');
show('secretbox', $sealed = sodium_crypto_secretbox('text', $nonce, $key),
    sodium_crypto_secretbox_open($sealed, $nonce, $key), sodium_crypto_secretbox_open($sealed, $nonce, $other));
show('stream', sodium_crypto_stream(9, $nonce, $key), sodium_crypto_stream_xor('text', $nonce, $key), sodium_crypto_stream_xchacha20(9, $nonce, $key),
    sodium_crypto_stream_xchacha20_xor('text', $nonce, $key), sodium_crypto_stream_xchacha20_xor_ic('text', $nonce, 3, $key));
[$writer, $header] = sodium_crypto_secretstream_xchacha20poly1305_init_push($key);
$reader = sodium_crypto_secretstream_xchacha20poly1305_init_pull($header, $key);
foreach ([0, 3] as $tag) {
    $chunk = sodium_crypto_secretstream_xchacha20poly1305_push($writer, 'text', 'a', $tag);
    show('secretstream', sodium_crypto_secretstream_xchacha20poly1305_pull($reader, $chunk), sodium_crypto_secretstream_xchacha20poly1305_pull($reader, $chunk, 'a'));
    sodium_crypto_secretstream_xchacha20poly1305_rekey($writer);
    sodium_crypto_secretstream_xchacha20poly1305_rekey($reader);
}

show('auth', $mac = sodium_crypto_auth('text', $key), sodium_crypto_auth_verify($mac, 'text', $key), sodium_crypto_auth_verify($mac, 'next', $key));
show('derived', sodium_crypto_generichash('text', $key, 20), sodium_crypto_kdf_derive_from_key(20, 7, 'contexts', $key),
    sodium_crypto_pwhash(20, 'word', substr($key, 16), 1, 8192), sodium_crypto_pwhash_scryptsalsa208sha256(20, 'word', $key, 1 << 19, 1 << 24));
$hash = sodium_crypto_pwhash_str('word', 1, 8192);
show('pwhash', sodium_crypto_pwhash_str_verify($hash, 'word'), sodium_crypto_pwhash_str_verify($hash, 'ward'), password_verify('word', $hash),
    sodium_crypto_pwhash_str_needs_rehash($hash, 1, 8192), sodium_crypto_pwhash_str_needs_rehash($hash, 2, 8192));
show('scrypt', sodium_crypto_pwhash_scryptsalsa208sha256_str_verify(sodium_crypto_pwhash_scryptsalsa208sha256_str('word', 1 << 19, 1 << 24), 'word'));

[$alice, $bob] = array_map(sodium_crypto_box_seed_keypair(...), [$key, $other]);
$between = fn ($own, $peer) => sodium_crypto_box_keypair_from_secretkey_and_publickey(sodium_crypto_box_secretkey($own), sodium_crypto_box_publickey($peer));
show('box', $sealed = sodium_crypto_box('text', $nonce, $between($alice, $bob)),
    sodium_crypto_box_open($sealed, $nonce, $between($bob, $alice)), sodium_crypto_box_open($sealed, $nonce, sodium_crypto_box_keypair()));
$sealed = sodium_crypto_box_seal('text', sodium_crypto_box_publickey($bob));
show('seal', sodium_crypto_box_seal_open($sealed, $bob), sodium_crypto_box_seal_open($sealed, $alice));
[$client, $server] = array_map(sodium_crypto_kx_seed_keypair(...), [$key, $other]);
show('kx', sodium_crypto_kx_secretkey($client), ...sodium_crypto_kx_client_session_keys($client, sodium_crypto_kx_publickey($server)),
    ...sodium_crypto_kx_server_session_keys($server, sodium_crypto_kx_publickey($client)));
$public = sodium_crypto_sign_publickey_from_secretkey($secret = sodium_crypto_sign_secretkey(sodium_crypto_sign_seed_keypair($key)));
show('sign', $signed = sodium_crypto_sign('text', $secret), sodium_crypto_sign_open($signed, $public), sodium_crypto_sign_open("$signed.", $public),
    sodium_crypto_sign_verify_detached(substr($signed, 0, 64), 'text', $public), sodium_crypto_sign_keypair_from_secretkey_and_publickey($secret, $public),
    sodium_crypto_sign_ed25519_pk_to_curve25519($public), sodium_crypto_sign_ed25519_sk_to_curve25519($secret));

[$x, $y] = array_map(sodium_crypto_core_ristretto255_scalar_reduce(...), [$key . $other, $other . $key]);
show('scalars', ...array_map(fn ($verb) => "sodium_crypto_core_ristretto255_scalar_$verb"($x, $y), ['add', 'sub', 'mul']),
    ...array_map(fn ($verb) => "sodium_crypto_core_ristretto255_scalar_$verb"($x), ['negate', 'complement', 'invert']));
$q = sodium_crypto_scalarmult_ristretto255($x, $p = sodium_crypto_core_ristretto255_from_hash($key . $other));
show('points', $q, sodium_crypto_core_ristretto255_add($p, $q), sodium_crypto_core_ristretto255_sub($p, $q),
    sodium_crypto_core_ristretto255_is_valid_point(sodium_crypto_core_ristretto255_random()));

[$number, $kept] = [$shared = "\xff\0", $shared];
sodium_increment($number);
sodium_add($number, "\1\1");
sodium_memzero($shared);
show('helpers', bin2hex($number), bin2hex($kept), $shared, sodium_compare($kept, $number), sodium_memcmp('ab', 'ac'), bin2hex(sodium_pad('abcd', 4)),
    sodium_unpad("ab\x80\0", 4), sodium_bin2hex('ab'), sodium_hex2bin('61:62', ':'), sodium_bin2base64("\xff", 7), sodium_base642bin('YW I=', 1, ' '));
$makers = preg_grep('/(keygen|keypair|random)$/', preg_grep('/seed/', get_extension_funcs('sodium'), PREG_GREP_INVERT));
sort($makers);
show('random', ...array_map(fn ($make) => $make() === $make() ? 'repeats' : strlen($make()), $makers));
?>
--EXPECT--
chacha20poly1305: 20#2717137081 "text" false false
chacha20poly1305_ietf: 20#223387861 "text" false false
xchacha20poly1305_ietf: 20#1797763534 "text" false false
aes256gcm: true
secretbox: 20#4106706378 "text" false
stream: 9#2931626217 4#2435073462 9#1380197063 4#21432744 4#141040785
secretstream: false ["text",0]
secretstream: false ["text",3]
auth: 32#65505565 true false
derived: 20#2788547089 20#1875964052 20#600028777 20#2200403182
pwhash: true false true false true
scrypt: true
box: 20#2678005387 "text" false
seal: "text" false
kx: 32#2337263822 32#2614296106 32#588582620 32#588582620 32#2614296106
sign: 68#316536198 "text" false true 96#3604382149 32#4006392494 32#2655291725
scalars: 32#620781685 32#1390909296 32#2088661853 32#4117123973 32#79451695 32#3766053057
points: 32#3859278769 32#3781375746 32#581738936 true
helpers: "0102" "ff00" null -1 -1 "6162636480000000" "ab" "6162" "ab" "_w" "ab"
random: 32 32 32 32 32 64 32 32 32 32 64 32 32 16 96 32 32
