<?php

/** @before 8.5 */
function gzfile(string $filename, int $use_include_path = 0): array|false {}

/** @since 8.5 */
function gzfile(string $filename, bool $use_include_path = false): array|false {}

/** @before 8.5 */
function gzopen(string $filename, string $mode, int $use_include_path = 0) {}

/** @since 8.5 */
function gzopen(string $filename, string $mode, bool $use_include_path = false) {}

/** @before 8.5 */
function readgzfile(string $filename, int $use_include_path = 0): int|false {}

/** @since 8.5 */
function readgzfile(string $filename, bool $use_include_path = false): int|false {}

function gzwrite($stream, string $data, ?int $length = null): int|false {}

/** @alias gzwrite */
function gzputs($stream, string $data, ?int $length = null): int|false {}

function gzrewind($stream): bool {}

function gzclose($stream): bool {}

function gzeof($stream): bool {}

function gzgetc($stream): string|false {}

function gzpassthru($stream): int {}

function gzseek($stream, int $offset, int $whence = SEEK_SET): int {}

function gztell($stream): int|false {}

function gzread($stream, int $length): string|false {}

function gzgets($stream, ?int $length = null): string|false {}
