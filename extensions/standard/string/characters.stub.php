<?php

/** @pure */
function ord(string $character): int {}

/** @pure */
function chr(int $codepoint): string {}

/** @since 8.3 */
function str_increment(string $string): string {}

/** @since 8.3 */
function str_decrement(string $string): string {}

/** @pure */
function strtolower(string $string): string {}

/** @pure */
function strtoupper(string $string): string {}

/** @pure */
function ucfirst(string $string): string {}

/** @pure */
function lcfirst(string $string): string {}

function ucwords(string $string, string $separators = " \t\r\n\f\v"): string {}

/** @pure */
function strrev(string $string): string {}

/** @pure */
function str_rot13(string $string): string {}

function str_shuffle(string $string): string {}

/** @pure */
function count_chars(string $string, int $mode = 0): array|string {}

function str_word_count(string $string, int $format = 0, ?string $characters = null): array|int {}

/** @deprecated 8.2 visit the php.net documentation for various alternatives */
function utf8_encode(string $string): string {}

/** @deprecated 8.2 visit the php.net documentation for various alternatives */
function utf8_decode(string $string): string {}
