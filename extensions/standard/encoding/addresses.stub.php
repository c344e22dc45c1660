<?php

/** @pure */
function ip2long(string $ip): int|false {}

/** @pure */
function long2ip(int $ip): string|false {}

/** @pure */
function inet_ntop(string $ip): string|false {}

/** @pure */
function inet_pton(string $ip): string|false {}
