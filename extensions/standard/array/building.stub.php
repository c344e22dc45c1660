<?php

/** @before 8.3 */
function range($start, $end, int|float $step = 1): array {}

/** @since 8.3 */
function range(string|int|float $start, string|int|float $end, int|float $step = 1): array {}

function array_fill(int $start_index, int $count, mixed $value): array {}

function array_fill_keys(array $keys, mixed $value): array {}

function array_pad(array $array, int $length, mixed $value): array {}

function array_combine(array $keys, array $values): array {}

function array_merge(array ...$arrays): array {}

function array_merge_recursive(array ...$arrays): array {}

function array_replace(array $array, array ...$replacements): array {}

function array_replace_recursive(array $array, array ...$replacements): array {}
