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

function imagedestroy(GdImage $image): bool {}

function imagesx(GdImage $image): int {}

function imagesy(GdImage $image): int {}

function imageistruecolor(GdImage $image): bool {}

function imagetruecolortopalette(GdImage $image, bool $dither, int $num_colors): bool {}

function imagepalettetotruecolor(GdImage $image): bool {}

function imagepalettecopy(GdImage $dst, GdImage $src): void {}

function imagealphablending(GdImage $image, bool $enable): bool {}

function imagelayereffect(GdImage $image, int $effect): bool {}

function imagesavealpha(GdImage $image, bool $enable): bool {}

function imageinterlace(GdImage $image, ?bool $enable = null): bool {}

function imageresolution(GdImage $image, ?int $resolution_x = null, ?int $resolution_y = null): array|bool {}

function imagecolorallocatealpha(GdImage $image, int $red, int $green, int $blue, int $alpha): int|false {}

function imagecolorallocate(GdImage $image, int $red, int $green, int $blue): int|false {}

function imagecolorresolvealpha(GdImage $image, int $red, int $green, int $blue, int $alpha): int {}

function imagecolorresolve(GdImage $image, int $red, int $green, int $blue): int {}

function imagecolorclosestalpha(GdImage $image, int $red, int $green, int $blue, int $alpha): int {}

function imagecolorclosest(GdImage $image, int $red, int $green, int $blue): int {}

function imagecolorexactalpha(GdImage $image, int $red, int $green, int $blue, int $alpha): int {}

function imagecolorexact(GdImage $image, int $red, int $green, int $blue): int {}

function imagecolorclosesthwb(GdImage $image, int $red, int $green, int $blue): int {}

function imagecolordeallocate(GdImage $image, int $color): bool {}

function imagecolorset(GdImage $image, int $color, int $red, int $green, int $blue, int $alpha = 0): ?false {}

function imagecolorsforindex(GdImage $image, int $color): array {}

function imagecolorstotal(GdImage $image): int {}

function imagecolortransparent(GdImage $image, ?int $color = null): int {}

function imagecolorat(GdImage $image, int $x, int $y): int|false {}

function imagegammacorrect(GdImage $image, float $input_gamma, float $output_gamma): bool {}
