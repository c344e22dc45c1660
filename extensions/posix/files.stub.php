<?php

const POSIX_F_OK = 0;
const POSIX_X_OK = 1;
const POSIX_W_OK = 2;
const POSIX_R_OK = 4;
const POSIX_S_IFREG = 32768;
const POSIX_S_IFCHR = 8192;
const POSIX_S_IFBLK = 24576;
const POSIX_S_IFIFO = 4096;
const POSIX_S_IFSOCK = 49152;

function posix_ctermid(): string|false {}

function posix_ttyname($file_descriptor): string|false {}

function posix_isatty($file_descriptor): bool {}

function posix_getcwd(): string|false {}

function posix_mkfifo(string $filename, int $permissions): bool {}

function posix_mknod(string $filename, int $flags, int $major = 0, int $minor = 0): bool {}

function posix_access(string $filename, int $flags = 0): bool {}
