<?php

function var_dump(mixed $value, mixed ...$values): void {}

function debug_zval_dump(mixed $value, mixed ...$values): void {}

/** @before 8.4 */
function print_r(mixed $value, bool $return = false): string|bool {}

/** @since 8.4 */
function print_r(mixed $value, bool $return = false): string|true {}

function var_export(mixed $value, bool $return = false): ?string {}
