<?php

function get_headers(string $url, bool $associative = false, $context = null): array|false {}

/** @since 8.4 */
function http_get_last_response_headers(): ?array {}

/** @since 8.4 */
function http_clear_last_response_headers(): void {}
