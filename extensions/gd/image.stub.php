<?php

const IMG_EFFECT_REPLACE = 0;
const IMG_EFFECT_ALPHABLEND = 1;
const IMG_EFFECT_NORMAL = 2;
const IMG_EFFECT_OVERLAY = 3;
const IMG_EFFECT_MULTIPLY = 4;
const GD_BUNDLED = 0;
const GD_VERSION = UNKNOWN;
const GD_MAJOR_VERSION = UNKNOWN;
const GD_MINOR_VERSION = UNKNOWN;
const GD_RELEASE_VERSION = UNKNOWN;
const GD_EXTRA_VERSION = UNKNOWN;

/**
 * @native
 * @not-serializable
 * @strict-properties
 */
final class GdImage {}

function imagecreate(int $width, int $height): GdImage|false {}

function imagecreatetruecolor(int $width, int $height): GdImage|false {}

/** @before 8.5 */
function imagedestroy(GdImage $image): bool {}

/**
 * @since 8.5
 * @deprecated 8.5 as it has no effect since PHP 8.0
 */
function imagedestroy(GdImage $image): true {}

function imagesx(GdImage $image): int {}

function imagesy(GdImage $image): int {}

function imageistruecolor(GdImage $image): bool {}

function imagetruecolortopalette(GdImage $image, bool $dither, int $num_colors): bool {}

function imagepalettetotruecolor(GdImage $image): bool {}

function imagepalettecopy(GdImage $dst, GdImage $src): void {}

/** @before 8.5 */
function imagealphablending(GdImage $image, bool $enable): bool {}

/** @since 8.5 */
function imagealphablending(GdImage $image, bool $enable): true {}

/** @before 8.5 */
function imagelayereffect(GdImage $image, int $effect): bool {}

/** @since 8.5 */
function imagelayereffect(GdImage $image, int $effect): true {}

/** @before 8.5 */
function imagesavealpha(GdImage $image, bool $enable): bool {}

/** @since 8.5 */
function imagesavealpha(GdImage $image, bool $enable): true {}

function imageinterlace(GdImage $image, ?bool $enable = null): bool {}

/** @before 8.5 */
function imageresolution(GdImage $image, ?int $resolution_x = null, ?int $resolution_y = null): array|bool {}

/** @since 8.5 */
function imageresolution(GdImage $image, ?int $resolution_x = null, ?int $resolution_y = null): array|true {}

function imagecolorallocatealpha(GdImage $image, int $red, int $green, int $blue, int $alpha): int|false {}

function imagecolorallocate(GdImage $image, int $red, int $green, int $blue): int|false {}

function imagecolorresolvealpha(GdImage $image, int $red, int $green, int $blue, int $alpha): int {}

function imagecolorresolve(GdImage $image, int $red, int $green, int $blue): int {}

function imagecolorclosestalpha(GdImage $image, int $red, int $green, int $blue, int $alpha): int {}

function imagecolorclosest(GdImage $image, int $red, int $green, int $blue): int {}

function imagecolorexactalpha(GdImage $image, int $red, int $green, int $blue, int $alpha): int {}

function imagecolorexact(GdImage $image, int $red, int $green, int $blue): int {}

function imagecolorclosesthwb(GdImage $image, int $red, int $green, int $blue): int {}

/** @before 8.5 */
function imagecolordeallocate(GdImage $image, int $color): bool {}

/** @since 8.5 */
function imagecolordeallocate(GdImage $image, int $color): true {}

function imagecolorset(GdImage $image, int $color, int $red, int $green, int $blue, int $alpha = 0): ?false {}

function imagecolorsforindex(GdImage $image, int $color): array {}

function imagecolorstotal(GdImage $image): int {}

function imagecolortransparent(GdImage $image, ?int $color = null): int {}

function imagecolorat(GdImage $image, int $x, int $y): int|false {}

/** @before 8.5 */
function imagegammacorrect(GdImage $image, float $input_gamma, float $output_gamma): bool {}

/** @since 8.5 */
function imagegammacorrect(GdImage $image, float $input_gamma, float $output_gamma): true {}
