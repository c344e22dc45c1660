<?php

const OPENSSL_KEYTYPE_RSA = 0;
const OPENSSL_KEYTYPE_DSA = 1;
const OPENSSL_KEYTYPE_DH = 2;
const OPENSSL_KEYTYPE_EC = 3;
const OPENSSL_CIPHER_RC2_40 = 0;
const OPENSSL_CIPHER_RC2_128 = 1;
const OPENSSL_CIPHER_RC2_64 = 2;
const OPENSSL_CIPHER_DES = 3;
const OPENSSL_CIPHER_3DES = 4;
const OPENSSL_CIPHER_AES_128_CBC = 5;
const OPENSSL_CIPHER_AES_192_CBC = 6;
const OPENSSL_CIPHER_AES_256_CBC = 7;

function openssl_pkey_new(?array $options = null): OpenSSLAsymmetricKey|false {}

function openssl_pkey_get_public($public_key): OpenSSLAsymmetricKey|false {}

/** @alias openssl_pkey_get_public */
function openssl_get_publickey($public_key): OpenSSLAsymmetricKey|false {}

function openssl_pkey_get_private(
    #[\SensitiveParameter] $private_key,
    #[\SensitiveParameter] ?string $passphrase = null,
): OpenSSLAsymmetricKey|false {}

/** @alias openssl_pkey_get_private */
function openssl_get_privatekey(
    #[\SensitiveParameter] $private_key,
    #[\SensitiveParameter] ?string $passphrase = null,
): OpenSSLAsymmetricKey|false {}

function openssl_pkey_export(
    #[\SensitiveParameter] $key,
    &$output,
    #[\SensitiveParameter] ?string $passphrase = null,
    ?array $options = null,
): bool {}

function openssl_pkey_export_to_file(
    #[\SensitiveParameter] $key,
    string $output_filename,
    #[\SensitiveParameter] ?string $passphrase = null,
    ?array $options = null,
): bool {}

function openssl_pkey_get_details(OpenSSLAsymmetricKey $key): array|false {}

/** @deprecated 8.0 as OpenSSLAsymmetricKey objects are freed automatically */
function openssl_pkey_free(OpenSSLAsymmetricKey $key): void {}

/**
 * @alias openssl_pkey_free
 * @deprecated 8.0 as OpenSSLAsymmetricKey objects are freed automatically
 */
function openssl_free_key(OpenSSLAsymmetricKey $key): void {}
