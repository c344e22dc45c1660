<?php

const MT_RAND_MT19937 = 0;
const MT_RAND_PHP = 1;

function lcg_value(): float {}

function mt_srand(int $seed = UNKNOWN, int $mode = MT_RAND_MT19937): void {}

/** @alias mt_srand */
function srand(int $seed = UNKNOWN, int $mode = MT_RAND_MT19937): void {}

function rand(int $min = UNKNOWN, int $max = UNKNOWN): int {}

function mt_rand(int $min = UNKNOWN, int $max = UNKNOWN): int {}

/** @pure */
function mt_getrandmax(): int {}

/**
 * @pure
 * @alias mt_getrandmax
 */
function getrandmax(): int {}

function random_bytes(int $length): string {}

function random_int(int $min, int $max): int {}
