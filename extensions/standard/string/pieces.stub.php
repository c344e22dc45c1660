<?php

const STR_PAD_LEFT = 0;
const STR_PAD_RIGHT = 1;
const STR_PAD_BOTH = 2;

/** @pure */
function substr(string $string, int $offset, ?int $length = null): string {}

/** @pure */
function explode(string $separator, string $string, int $limit = PHP_INT_MAX): array {}

function implode(array|string $separator, ?array $array = null): string {}

/** @alias implode */
function join(array|string $separator, ?array $array = null): string {}

/** @pure */
function str_split(string $string, int $length = 1): array {}

/** @pure */
function chunk_split(string $string, int $length = 76, string $separator = "\r\n"): string {}

function strtok(string $string, ?string $token = null): string|false {}

function trim(string $string, string $characters = " \n\r\t\v\x00"): string {}

function rtrim(string $string, string $characters = " \n\r\t\v\x00"): string {}

/** @alias rtrim */
function chop(string $string, string $characters = " \n\r\t\v\x00"): string {}

function ltrim(string $string, string $characters = " \n\r\t\v\x00"): string {}

/** @pure */
function str_pad(
    string $string,
    int $length,
    string $pad_string = " ",
    int $pad_type = STR_PAD_RIGHT,
): string {}

/** @pure */
function str_repeat(string $string, int $times): string {}

/** @pure */
function wordwrap(
    string $string,
    int $width = 75,
    string $break = "\n",
    bool $cut_long_words = false,
): string {}

/** @pure */
function nl2br(string $string, bool $use_xhtml = true): string {}
