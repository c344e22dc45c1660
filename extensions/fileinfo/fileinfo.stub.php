<?php

const FILEINFO_NONE = 0;
const FILEINFO_SYMLINK = 2;
const FILEINFO_MIME = 1040;
const FILEINFO_MIME_TYPE = 16;
const FILEINFO_MIME_ENCODING = 1024;
const FILEINFO_DEVICES = 8;
const FILEINFO_CONTINUE = 32;
const FILEINFO_PRESERVE_ATIME = 128;
const FILEINFO_RAW = 256;
const FILEINFO_APPLE = 2048;
const FILEINFO_EXTENSION = 16777216;

/**
 * @native
 * @not-serializable
 */
class finfo
{
    public function __construct(int $flags = FILEINFO_NONE, ?string $magic_database = null) {}

    /** @procedure finfo_file @tentative-return-type */
    public function file(string $filename, int $flags = FILEINFO_NONE, $context = null): string|false {}

    /** @procedure finfo_buffer @tentative-return-type */
    public function buffer(string $string, int $flags = FILEINFO_NONE, $context = null): string|false {}

    /**
     * @before 8.4
     * @procedure finfo_set_flags
     */
    public function set_flags(int $flags) {}

    /**
     * @since 8.4
     * @tentative-return-type
     * @procedure finfo_set_flags
     */
    public function set_flags(int $flags): true {}
}

function finfo_open(int $flags = FILEINFO_NONE, ?string $magic_database = null): finfo|false {}

/** @before 8.5 */
function finfo_close(finfo $finfo): bool {}

/**
 * @since 8.5
 * @deprecated 8.5 as finfo objects are freed automatically
 */
function finfo_close(finfo $finfo): true {}

/** @before 8.4 */
function finfo_set_flags(finfo $finfo, int $flags): bool {}

/** @since 8.4 */
function finfo_set_flags(finfo $finfo, int $flags): true {}

function finfo_file(
    finfo $finfo,
    string $filename,
    int $flags = FILEINFO_NONE,
    $context = null,
): string|false {}

function finfo_buffer(
    finfo $finfo,
    string $string,
    int $flags = FILEINFO_NONE,
    $context = null,
): string|false {}

function mime_content_type($filename): string|false {}
