<?php

const IMG_FLIP_HORIZONTAL = 1;
const IMG_FLIP_VERTICAL = 2;
const IMG_FLIP_BOTH = 3;
const IMG_CROP_DEFAULT = 0;
const IMG_CROP_TRANSPARENT = 1;
const IMG_CROP_BLACK = 2;
const IMG_CROP_WHITE = 3;
const IMG_CROP_SIDES = 4;
const IMG_CROP_THRESHOLD = 5;
const IMG_BELL = 1;
const IMG_BESSEL = 2;
const IMG_BILINEAR_FIXED = 3;
const IMG_BICUBIC = 4;
const IMG_BICUBIC_FIXED = 5;
const IMG_BLACKMAN = 6;
const IMG_BOX = 7;
const IMG_BSPLINE = 8;
const IMG_CATMULLROM = 9;
const IMG_GAUSSIAN = 10;
const IMG_GENERALIZED_CUBIC = 11;
const IMG_HERMITE = 12;
const IMG_HAMMING = 13;
const IMG_HANNING = 14;
const IMG_MITCHELL = 15;
const IMG_POWER = 17;
const IMG_QUADRATIC = 18;
const IMG_SINC = 19;
const IMG_NEAREST_NEIGHBOUR = 16;
const IMG_WEIGHTED4 = 21;
const IMG_TRIANGLE = 20;
const IMG_FILTER_NEGATE = 0;
const IMG_FILTER_GRAYSCALE = 1;
const IMG_FILTER_BRIGHTNESS = 2;
const IMG_FILTER_CONTRAST = 3;
const IMG_FILTER_COLORIZE = 4;
const IMG_FILTER_EDGEDETECT = 5;
const IMG_FILTER_GAUSSIAN_BLUR = 7;
const IMG_FILTER_SELECTIVE_BLUR = 8;
const IMG_FILTER_EMBOSS = 6;
const IMG_FILTER_MEAN_REMOVAL = 9;
const IMG_FILTER_SMOOTH = 10;
const IMG_FILTER_PIXELATE = 11;
const IMG_FILTER_SCATTER = 12;

/** @before 8.5 */
function imagecopy(
    GdImage $dst_image,
    GdImage $src_image,
    int $dst_x,
    int $dst_y,
    int $src_x,
    int $src_y,
    int $src_width,
    int $src_height,
): bool {}

/** @since 8.5 */
function imagecopy(
    GdImage $dst_image,
    GdImage $src_image,
    int $dst_x,
    int $dst_y,
    int $src_x,
    int $src_y,
    int $src_width,
    int $src_height,
): true {}

/** @before 8.5 */
function imagecopymerge(
    GdImage $dst_image,
    GdImage $src_image,
    int $dst_x,
    int $dst_y,
    int $src_x,
    int $src_y,
    int $src_width,
    int $src_height,
    int $pct,
): bool {}

/** @since 8.5 */
function imagecopymerge(
    GdImage $dst_image,
    GdImage $src_image,
    int $dst_x,
    int $dst_y,
    int $src_x,
    int $src_y,
    int $src_width,
    int $src_height,
    int $pct,
): true {}

/** @before 8.5 */
function imagecopymergegray(
    GdImage $dst_image,
    GdImage $src_image,
    int $dst_x,
    int $dst_y,
    int $src_x,
    int $src_y,
    int $src_width,
    int $src_height,
    int $pct,
): bool {}

/** @since 8.5 */
function imagecopymergegray(
    GdImage $dst_image,
    GdImage $src_image,
    int $dst_x,
    int $dst_y,
    int $src_x,
    int $src_y,
    int $src_width,
    int $src_height,
    int $pct,
): true {}

/** @before 8.5 */
function imagecopyresized(
    GdImage $dst_image,
    GdImage $src_image,
    int $dst_x,
    int $dst_y,
    int $src_x,
    int $src_y,
    int $dst_width,
    int $dst_height,
    int $src_width,
    int $src_height,
): bool {}

/** @since 8.5 */
function imagecopyresized(
    GdImage $dst_image,
    GdImage $src_image,
    int $dst_x,
    int $dst_y,
    int $src_x,
    int $src_y,
    int $dst_width,
    int $dst_height,
    int $src_width,
    int $src_height,
): true {}

/** @before 8.5 */
function imagecopyresampled(
    GdImage $dst_image,
    GdImage $src_image,
    int $dst_x,
    int $dst_y,
    int $src_x,
    int $src_y,
    int $dst_width,
    int $dst_height,
    int $src_width,
    int $src_height,
): bool {}

/** @since 8.5 */
function imagecopyresampled(
    GdImage $dst_image,
    GdImage $src_image,
    int $dst_x,
    int $dst_y,
    int $src_x,
    int $src_y,
    int $dst_width,
    int $dst_height,
    int $src_width,
    int $src_height,
): true {}

function imagegetinterpolation(GdImage $image): int {}

function imagesetinterpolation(GdImage $image, int $method = IMG_BILINEAR_FIXED): bool {}

function imagescale(
    GdImage $image,
    int $width,
    int $height = -1,
    int $mode = IMG_BILINEAR_FIXED,
): GdImage|false {}

function imagerotate(
    GdImage $image,
    float $angle,
    int $background_color,
    bool $ignore_transparent = false,
): GdImage|false {}

/** @before 8.5 */
function imageflip(GdImage $image, int $mode): bool {}

/** @since 8.5 */
function imageflip(GdImage $image, int $mode): true {}

function imagecrop(GdImage $image, array $rectangle): GdImage|false {}

function imagecropauto(
    GdImage $image,
    int $mode = IMG_CROP_DEFAULT,
    float $threshold = 0.5,
    int $color = -1,
): GdImage|false {}

function imagefilter(GdImage $image, int $filter, ...$args): bool {}

function imageconvolution(GdImage $image, array $matrix, float $divisor, float $offset): bool {}
