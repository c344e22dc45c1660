<?php

const SEEK_SET = 0;
const SEEK_CUR = 1;
const SEEK_END = 2;
const LOCK_SH = 1;
const LOCK_EX = 2;
const LOCK_UN = 3;
const LOCK_NB = 4;

function fopen(string $filename, string $mode, bool $use_include_path = false, $context = null) {}

function fclose($stream): bool {}

function fread($stream, int $length): string|false {}

function fgets($stream, ?int $length = null): string|false {}

function fgetc($stream): string|false {}

function fwrite($stream, string $data, ?int $length = null): int|false {}

/** @alias fwrite */
function fputs($stream, string $data, ?int $length = null): int|false {}

function feof($stream): bool {}

function fseek($stream, int $offset, int $whence = SEEK_SET): int {}

function ftell($stream): int|false {}

function rewind($stream): bool {}

function fflush($stream): bool {}

function fsync($stream): bool {}

function fdatasync($stream): bool {}

function ftruncate($stream, int $size): bool {}

function flock($stream, int $operation, &$would_block = null): bool {}

function fpassthru($stream): int {}

function tmpfile() {}
