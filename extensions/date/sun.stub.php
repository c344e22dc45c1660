<?php

/** @deprecated 8.4 as date_sunrise() and date_sunset() were deprecated in 8.1 */
const SUNFUNCS_RET_TIMESTAMP = 0;
/** @deprecated 8.4 as date_sunrise() and date_sunset() were deprecated in 8.1 */
const SUNFUNCS_RET_STRING = 1;
/** @deprecated 8.4 as date_sunrise() and date_sunset() were deprecated in 8.1 */
const SUNFUNCS_RET_DOUBLE = 2;

/** @deprecated 8.1 use date_sun_info() instead */
function date_sunrise(
    int $timestamp,
    int $returnFormat = SUNFUNCS_RET_STRING,
    ?float $latitude = null,
    ?float $longitude = null,
    ?float $zenith = null,
    ?float $utcOffset = null,
): string|int|float|false {}

/** @deprecated 8.1 use date_sun_info() instead */
function date_sunset(
    int $timestamp,
    int $returnFormat = SUNFUNCS_RET_STRING,
    ?float $latitude = null,
    ?float $longitude = null,
    ?float $zenith = null,
    ?float $utcOffset = null,
): string|int|float|false {}

function date_sun_info(int $timestamp, float $latitude, float $longitude): array {}
