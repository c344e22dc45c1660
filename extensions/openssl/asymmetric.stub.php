<?php

const OPENSSL_PKCS1_PADDING = 1;
const OPENSSL_NO_PADDING = 3;
const OPENSSL_PKCS1_OAEP_PADDING = 4;

function openssl_sign(string $data, &$signature, $private_key, string|int $algorithm = OPENSSL_ALGO_SHA1): bool {}

function openssl_verify(
    string $data,
    string $signature,
    $public_key,
    string|int $algorithm = OPENSSL_ALGO_SHA1,
): int|false {}

function openssl_public_encrypt(
    string $data,
    &$encrypted_data,
    $public_key,
    int $padding = OPENSSL_PKCS1_PADDING,
): bool {}

function openssl_private_decrypt(
    string $data,
    &$decrypted_data,
    $private_key,
    int $padding = OPENSSL_PKCS1_PADDING,
): bool {}

function openssl_private_encrypt(
    string $data,
    &$encrypted_data,
    $private_key,
    int $padding = OPENSSL_PKCS1_PADDING,
): bool {}

function openssl_public_decrypt(
    string $data,
    &$decrypted_data,
    $public_key,
    int $padding = OPENSSL_PKCS1_PADDING,
): bool {}

function openssl_pkey_derive($public_key, $private_key, int $key_length = 0): string|false {}
