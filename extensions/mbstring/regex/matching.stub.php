<?php

const MB_ONIGURUMA_VERSION = UNKNOWN;

function mb_regex_encoding(?string $encoding = null): string|bool {}

function mb_regex_set_options(?string $options = null): string {}

function mb_ereg(string $pattern, string $string, &$matches = null): bool {}

function mb_eregi(string $pattern, string $string, &$matches = null): bool {}

function mb_ereg_match(string $pattern, string $string, ?string $options = null): bool {}

function mb_split(string $pattern, string $string, int $limit = -1): array|false {}
