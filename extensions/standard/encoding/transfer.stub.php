<?php

/** @pure */
function base64_encode(string $string): string {}

/** @pure */
function base64_decode(string $string, bool $strict = false): string|false {}

/** @pure */
function bin2hex(string $string): string {}

function hex2bin(string $string): string|false {}

/** @pure */
function quoted_printable_encode(string $string): string {}

/** @pure */
function quoted_printable_decode(string $string): string {}

/** @pure */
function convert_uuencode(string $string): string {}

function convert_uudecode(string $string): string|false {}
