<?php

const SCANDIR_SORT_ASCENDING = 0;
const SCANDIR_SORT_DESCENDING = 1;
const SCANDIR_SORT_NONE = 2;
const GLOB_BRACE = 1024;
const GLOB_MARK = 2;
const GLOB_NOCHECK = 16;
const GLOB_NOESCAPE = 64;
const GLOB_NOSORT = 4;
const GLOB_ONLYDIR = 8192;
const GLOB_ERR = 1;
const GLOB_AVAILABLE_FLAGS = 9303;

function opendir(string $directory, $context = null) {}

function dir(string $directory, $context = null): Directory|false {}

function closedir($dir_handle = null): void {}

function readdir($dir_handle = null): string|false {}

function rewinddir($dir_handle = null): void {}

function scandir(
    string $directory,
    int $sorting_order = SCANDIR_SORT_ASCENDING,
    $context = null,
): array|false {}

function glob(string $pattern, int $flags = 0): array|false {}

function getcwd(): string|false {}

function chdir(string $directory): bool {}

class Directory
{
    public readonly string $path;

    public readonly mixed $handle;

    /** @tentative-return-type */
    public function close(): void {}

    /** @tentative-return-type */
    public function rewind(): void {}

    /** @tentative-return-type */
    public function read(): string|false {}
}

function chroot(string $directory): bool {}
