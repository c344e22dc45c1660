<?php

const OPENSSL_VERSION_TEXT = UNKNOWN;
const OPENSSL_VERSION_NUMBER = UNKNOWN;
const OPENSSL_TLSEXT_SERVER_NAME = 1;
const OPENSSL_ALGO_SHA1 = 1;
const OPENSSL_ALGO_MD5 = 2;
const OPENSSL_ALGO_MD4 = 3;
const OPENSSL_ALGO_SHA224 = 6;
const OPENSSL_ALGO_SHA256 = 7;
const OPENSSL_ALGO_SHA384 = 8;
const OPENSSL_ALGO_SHA512 = 9;
const OPENSSL_ALGO_RMD160 = 10;

function openssl_error_string(): string|false {}

function openssl_get_md_methods(bool $aliases = false): array {}

function openssl_get_cipher_methods(bool $aliases = false): array {}

function openssl_get_curve_names(): array|false {}

function openssl_get_cert_locations(): array {}
