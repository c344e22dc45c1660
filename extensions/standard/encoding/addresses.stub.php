<?php

/** @pure */
function ip2long(string $ip): int|false {}

/**
 * @before 8.4
 * @pure
 */
function long2ip(int $ip): string|false {}

/**
 * @since 8.4
 * @pure
 */
function long2ip(int $ip): string {}

/** @pure */
function inet_ntop(string $ip): string|false {}

/** @pure */
function inet_pton(string $ip): string|false {}
