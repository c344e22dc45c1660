<?php

/** @pure */
function crc32(string $string): int {}

/** @pure */
function md5(string $string, bool $binary = false): string {}

/** @pure */
function sha1(string $string, bool $binary = false): string {}

function md5_file(string $filename, bool $binary = false): string|false {}

function sha1_file(string $filename, bool $binary = false): string|false {}
