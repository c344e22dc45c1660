<?php

const X509_PURPOSE_SSL_CLIENT = 1;
const X509_PURPOSE_SSL_SERVER = 2;
const X509_PURPOSE_NS_SSL_SERVER = 3;
const X509_PURPOSE_SMIME_SIGN = 4;
const X509_PURPOSE_SMIME_ENCRYPT = 5;
const X509_PURPOSE_CRL_SIGN = 6;
const X509_PURPOSE_ANY = 7;
/** @since 8.4 */
const X509_PURPOSE_OCSP_HELPER = 8;
/** @since 8.4 */
const X509_PURPOSE_TIMESTAMP_SIGN = 9;

function openssl_x509_read(OpenSSLCertificate|string $certificate): OpenSSLCertificate|false {}

function openssl_x509_parse(OpenSSLCertificate|string $certificate, bool $short_names = true): array|false {}

function openssl_x509_export(OpenSSLCertificate|string $certificate, &$output, bool $no_text = true): bool {}

function openssl_x509_export_to_file(
    OpenSSLCertificate|string $certificate,
    string $output_filename,
    bool $no_text = true,
): bool {}

function openssl_x509_fingerprint(
    OpenSSLCertificate|string $certificate,
    string $digest_algo = "sha1",
    bool $binary = false,
): string|false {}

function openssl_x509_check_private_key(
    OpenSSLCertificate|string $certificate,
    #[\SensitiveParameter] $private_key,
): bool {}

function openssl_x509_verify(OpenSSLCertificate|string $certificate, $public_key): int {}

/** @deprecated 8.0 as OpenSSLCertificate objects are freed automatically */
function openssl_x509_free(OpenSSLCertificate $certificate): void {}

function openssl_x509_checkpurpose(
    OpenSSLCertificate|string $certificate,
    int $purpose,
    array $ca_info = [],
    ?string $untrusted_certificates_file = null,
): int|bool {}
