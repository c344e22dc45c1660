<?php

const HASH_HMAC = 1;

function hash_init(
    string $algo,
    int $flags = 0,
    #[\SensitiveParameter] string $key = "",
    array $options = [],
): HashContext {}

/** @before 8.4 */
function hash_update(HashContext $context, string $data): bool {}

/** @since 8.4 */
function hash_update(HashContext $context, string $data): true {}

function hash_update_stream(HashContext $context, $stream, int $length = -1): int {}

function hash_update_file(HashContext $context, string $filename, $stream_context = null): bool {}

function hash_final(HashContext $context, bool $binary = false): string {}

function hash_copy(HashContext $context): HashContext {}

/** @native */
final class HashContext
{
    private function __construct() {}

    public function __serialize(): array {}

    public function __unserialize(array $data): void {}
}
