<?php

const CASE_LOWER = 0;
const CASE_UPPER = 1;
const ARRAY_FILTER_USE_BOTH = 1;
const ARRAY_FILTER_USE_KEY = 2;

/** @pure */
function array_slice(array $array, int $offset, ?int $length = null, bool $preserve_keys = false): array {}

function array_keys(array $array, mixed $filter_value = UNKNOWN, bool $strict = false): array {}

/** @pure */
function array_values(array $array): array {}

function array_column(array $array, string|int|null $column_key, string|int|null $index_key = null): array {}

/** @pure */
function array_reverse(array $array, bool $preserve_keys = false): array {}

function array_flip(array $array): array {}

/** @pure */
function array_change_key_case(array $array, int $case = CASE_LOWER): array {}

/** @pure */
function array_chunk(array $array, int $length, bool $preserve_keys = false): array {}

function array_count_values(array $array): array {}

function array_filter(array $array, ?callable $callback = null, int $mode = 0): array {}

function array_map(?callable $callback, array $array, array ...$arrays): array {}

function array_reduce(array $array, callable $callback, mixed $initial = null): mixed {}
