<?php

const COUNT_NORMAL = 0;
const COUNT_RECURSIVE = 1;

/** @checks-objects */
function count(Countable|array $value, int $mode = COUNT_NORMAL): int {}

/**
 * @alias count
 * @checks-objects
 */
function sizeof(Countable|array $value, int $mode = COUNT_NORMAL): int {}

function in_array(mixed $needle, array $haystack, bool $strict = false): bool {}

function array_search(mixed $needle, array $haystack, bool $strict = false): string|int|false {}

function array_key_exists($key, array $array): bool {}

/** @alias array_key_exists */
function key_exists($key, array $array): bool {}

/** @pure */
function array_key_first(array $array): string|int|null {}

/** @pure */
function array_key_last(array $array): string|int|null {}

/**
 * @since 8.5
 * @pure
 */
function array_first(array $array): mixed {}

/**
 * @since 8.5
 * @pure
 */
function array_last(array $array): mixed {}

/** @since 8.4 */
function array_find(array $array, callable $callback): mixed {}

/** @since 8.4 */
function array_find_key(array $array, callable $callback): mixed {}

/** @since 8.4 */
function array_any(array $array, callable $callback): bool {}

/** @since 8.4 */
function array_all(array $array, callable $callback): bool {}

/** @pure */
function array_is_list(array $array): bool {}

function min(mixed $value, mixed ...$values): mixed {}

function max(mixed $value, mixed ...$values): mixed {}

function array_sum(array $array): int|float {}

function array_product(array $array): int|float {}

function array_rand(array $array, int $num = 1): array|string|int {}
