<?php

const ICONV_IMPL = "glibc";
const ICONV_VERSION = UNKNOWN;

function iconv_set_encoding(string $type, string $encoding): bool {}

function iconv_get_encoding(string $type = "all"): array|string|false {}
