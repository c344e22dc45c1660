<?php

/** @pure */
function strlen(string $string): int {}

/** @pure */
function strcmp(string $string1, string $string2): int {}

/** @pure */
function strncmp(string $string1, string $string2, int $length): int {}

/** @pure */
function strcasecmp(string $string1, string $string2): int {}

/** @pure */
function strncasecmp(string $string1, string $string2, int $length): int {}
