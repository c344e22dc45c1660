<?php

function error_reporting(?int $error_level = null): int {}

/** @before 8.4 */
function trigger_error(string $message, int $error_level = E_USER_NOTICE): bool {}
/** @since 8.4 */
function trigger_error(string $message, int $error_level = E_USER_NOTICE): true {}

/** @alias trigger_error @before 8.4 */
function user_error(string $message, int $error_level = E_USER_NOTICE): bool {}
/** @alias trigger_error @since 8.4 */
function user_error(string $message, int $error_level = E_USER_NOTICE): true {}

/** @unresolved-callable */
function set_error_handler(?callable $callback, int $error_levels = E_ALL) {}

function restore_error_handler(): true {}

/** @unresolved-callable */
function set_exception_handler(?callable $callback) {}

function restore_exception_handler(): true {}

/** @since 8.5 */
function get_error_handler(): ?callable {}

/** @since 8.5 */
function get_exception_handler(): ?callable {}

function debug_backtrace(int $options = DEBUG_BACKTRACE_PROVIDE_OBJECT, int $limit = 0): array {}

function debug_print_backtrace(int $options = 0, int $limit = 0): void {}
