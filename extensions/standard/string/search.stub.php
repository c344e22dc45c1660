<?php

/** @pure */
function strpos(string $haystack, string $needle, int $offset = 0): int|false {}

/** @pure */
function stripos(string $haystack, string $needle, int $offset = 0): int|false {}

/** @pure */
function strrpos(string $haystack, string $needle, int $offset = 0): int|false {}

/** @pure */
function strripos(string $haystack, string $needle, int $offset = 0): int|false {}

/** @pure */
function strstr(string $haystack, string $needle, bool $before_needle = false): string|false {}

/**
 * @pure
 * @alias strstr
 */
function strchr(string $haystack, string $needle, bool $before_needle = false): string|false {}

/** @pure */
function stristr(string $haystack, string $needle, bool $before_needle = false): string|false {}

/**
 * @before 8.3
 * @pure
 */
function strrchr(string $haystack, string $needle): string|false {}

/**
 * @since 8.3
 * @pure
 */
function strrchr(string $haystack, string $needle, bool $before_needle = false): string|false {}

/** @pure */
function str_contains(string $haystack, string $needle): bool {}

/** @pure */
function str_starts_with(string $haystack, string $needle): bool {}

/** @pure */
function str_ends_with(string $haystack, string $needle): bool {}

/** @pure */
function strpbrk(string $string, string $characters): string|false {}

/** @pure */
function strspn(string $string, string $characters, int $offset = 0, ?int $length = null): int {}

/** @pure */
function strcspn(string $string, string $characters, int $offset = 0, ?int $length = null): int {}

/** @pure */
function substr_count(string $haystack, string $needle, int $offset = 0, ?int $length = null): int {}

/** @pure */
function substr_compare(
    string $haystack,
    string $needle,
    int $offset,
    ?int $length = null,
    bool $case_insensitive = false,
): int {}

/** @pure */
function strnatcmp(string $string1, string $string2): int {}

/** @pure */
function strnatcasecmp(string $string1, string $string2): int {}
