<?php

function stream_context_create(?array $options = null, ?array $params = null) {}

function stream_context_get_default(?array $options = null) {}

function stream_context_set_default(array $options) {}

function stream_context_get_options($stream_or_context): array {}

/** @before 8.4 */
function stream_context_set_option(
    $context,
    array|string $wrapper_or_options,
    ?string $option_name = null,
    mixed $value = UNKNOWN,
): bool {}

/** @since 8.4 */
function stream_context_set_option(
    $context,
    array|string $wrapper_or_options,
    ?string $option_name = null,
    mixed $value = UNKNOWN,
): true {}

/**
 * @before 8.4
 * @since 8.3
 */
function stream_context_set_options($context, array $options): bool {}

/** @since 8.4 */
function stream_context_set_options($context, array $options): true {}

function stream_context_get_params($context): array {}

/** @before 8.4 */
function stream_context_set_params($context, array $params): bool {}

/** @since 8.4 */
function stream_context_set_params($context, array $params): true {}
