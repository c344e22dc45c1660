<?php

const OPENSSL_PKCS1_PADDING = 1;
const OPENSSL_NO_PADDING = 3;
const OPENSSL_PKCS1_OAEP_PADDING = 4;
/** @since 8.5 */
const OPENSSL_PKCS1_PSS_PADDING = 6;

/** @before 8.5 */
function openssl_sign(
    string $data,
    &$signature,
    #[\SensitiveParameter] $private_key,
    string|int $algorithm = OPENSSL_ALGO_SHA1,
): bool {}

/** @since 8.5 */
function openssl_sign(
    string $data,
    &$signature,
    #[\SensitiveParameter] $private_key,
    string|int $algorithm = OPENSSL_ALGO_SHA1,
    int $padding = 0,
): bool {}

/** @before 8.5 */
function openssl_verify(
    string $data,
    string $signature,
    $public_key,
    string|int $algorithm = OPENSSL_ALGO_SHA1,
): int|false {}

/** @since 8.5 */
function openssl_verify(
    string $data,
    string $signature,
    $public_key,
    string|int $algorithm = OPENSSL_ALGO_SHA1,
    int $padding = 0,
): int|false {}

function openssl_public_encrypt(
    #[\SensitiveParameter] string $data,
    &$encrypted_data,
    $public_key,
    int $padding = OPENSSL_PKCS1_PADDING,
): bool {}

function openssl_private_decrypt(
    string $data,
    #[\SensitiveParameter] &$decrypted_data,
    #[\SensitiveParameter] $private_key,
    int $padding = OPENSSL_PKCS1_PADDING,
): bool {}

function openssl_private_encrypt(
    #[\SensitiveParameter] string $data,
    &$encrypted_data,
    #[\SensitiveParameter] $private_key,
    int $padding = OPENSSL_PKCS1_PADDING,
): bool {}

function openssl_public_decrypt(
    string $data,
    #[\SensitiveParameter] &$decrypted_data,
    $public_key,
    int $padding = OPENSSL_PKCS1_PADDING,
): bool {}

function openssl_pkey_derive(
    $public_key,
    #[\SensitiveParameter] $private_key,
    int $key_length = 0,
): string|false {}

function openssl_seal(
    #[\SensitiveParameter] string $data,
    &$sealed_data,
    &$encrypted_keys,
    array $public_key,
    string $cipher_algo,
    &$iv = null,
): int|false {}

function openssl_open(
    string $data,
    #[\SensitiveParameter] &$output,
    string $encrypted_key,
    #[\SensitiveParameter] $private_key,
    string $cipher_algo,
    ?string $iv = null,
): bool {}

function openssl_dh_compute_key(
    string $public_key,
    #[\SensitiveParameter] OpenSSLAsymmetricKey $private_key,
): string|false {}
