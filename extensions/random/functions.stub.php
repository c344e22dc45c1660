<?php

const MT_RAND_MT19937 = 0;
/** @deprecated 8.3 as it uses a biased non-standard variant of Mt19937 */
const MT_RAND_PHP = 1;

/** @deprecated 8.4 use \Random\Randomizer::getFloat() instead */
function lcg_value(): float {}

/** @before 8.3 */
function mt_srand(int $seed = UNKNOWN, int $mode = MT_RAND_MT19937): void {}

/** @since 8.3 */
function mt_srand(?int $seed = null, int $mode = MT_RAND_MT19937): void {}

/**
 * @before 8.3
 * @alias mt_srand
 */
function srand(int $seed = UNKNOWN, int $mode = MT_RAND_MT19937): void {}

/**
 * @since 8.3
 * @alias mt_srand
 */
function srand(?int $seed = null, int $mode = MT_RAND_MT19937): void {}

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
