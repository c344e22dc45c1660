<?php

function hash(string $algo, string $data, bool $binary = false, array $options = []): string {}

function hash_file(string $algo, string $filename, bool $binary = false, array $options = []): string|false {}

function hash_hmac(
    string $algo,
    string $data,
    #[\SensitiveParameter] string $key,
    bool $binary = false,
): string {}

function hash_hmac_file(
    string $algo,
    string $filename,
    #[\SensitiveParameter] string $key,
    bool $binary = false,
): string|false {}

function hash_algos(): array {}

function hash_hmac_algos(): array {}

function hash_pbkdf2(
    string $algo,
    #[\SensitiveParameter] string $password,
    string $salt,
    int $iterations,
    int $length = 0,
    bool $binary = false,
    array $options = [],
): string {}

/** @unchecked */
function hash_equals(
    #[\SensitiveParameter] string $known_string,
    #[\SensitiveParameter] string $user_string,
): bool {}

function hash_hkdf(
    string $algo,
    #[\SensitiveParameter] string $key,
    int $length = 0,
    string $info = "",
    string $salt = "",
): string {}
