<?php

function constant(string $name): mixed {}

function error_get_last(): ?array {}

function error_clear_last(): void {}

function set_time_limit(int $seconds): bool {}

function phpversion(?string $extension = null): string|false {}

function php_sapi_name(): string|false {}

function dl(string $extension_filename): bool {}
