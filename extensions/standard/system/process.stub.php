<?php

function memory_get_usage(bool $real_usage = false): int {}

function memory_get_peak_usage(bool $real_usage = false): int {}

function memory_reset_peak_usage(): void {}

function getenv(?string $name = null, bool $local_only = false): array|string|false {}

function putenv(string $assignment): bool {}

function getmypid(): int|false {}

function getrusage(int $mode = 0): array|false {}

function php_uname(string $mode = "a"): string {}

function gethostname(): string|false {}

function sys_getloadavg(): array|false {}
