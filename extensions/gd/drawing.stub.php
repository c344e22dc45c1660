<?php

const IMG_COLOR_TILED = -5;
const IMG_COLOR_STYLED = -2;
const IMG_COLOR_BRUSHED = -3;
const IMG_COLOR_STYLEDBRUSHED = -4;
const IMG_COLOR_TRANSPARENT = -6;
const IMG_ARC_ROUNDED = 0;
const IMG_ARC_PIE = 0;
const IMG_ARC_CHORD = 1;
const IMG_ARC_NOFILL = 2;
const IMG_ARC_EDGED = 4;

function imagesetthickness(GdImage $image, int $thickness): bool {}

function imagesetstyle(GdImage $image, array $style): bool {}

function imagesettile(GdImage $image, GdImage $tile): bool {}

function imagesetbrush(GdImage $image, GdImage $brush): bool {}

function imageantialias(GdImage $image, bool $enable): bool {}

function imagesetclip(GdImage $image, int $x1, int $y1, int $x2, int $y2): bool {}

function imagegetclip(GdImage $image): array {}

function imagesetpixel(GdImage $image, int $x, int $y, int $color): bool {}

function imageline(GdImage $image, int $x1, int $y1, int $x2, int $y2, int $color): bool {}

function imagedashedline(GdImage $image, int $x1, int $y1, int $x2, int $y2, int $color): bool {}

function imagerectangle(GdImage $image, int $x1, int $y1, int $x2, int $y2, int $color): bool {}

function imagefilledrectangle(GdImage $image, int $x1, int $y1, int $x2, int $y2, int $color): bool {}

function imageellipse(
    GdImage $image,
    int $center_x,
    int $center_y,
    int $width,
    int $height,
    int $color,
): bool {}

function imagefilledellipse(
    GdImage $image,
    int $center_x,
    int $center_y,
    int $width,
    int $height,
    int $color,
): bool {}

function imagearc(
    GdImage $image,
    int $center_x,
    int $center_y,
    int $width,
    int $height,
    int $start_angle,
    int $end_angle,
    int $color,
): bool {}

function imagefilledarc(
    GdImage $image,
    int $center_x,
    int $center_y,
    int $width,
    int $height,
    int $start_angle,
    int $end_angle,
    int $color,
    int $style,
): bool {}

function imagefill(GdImage $image, int $x, int $y, int $color): bool {}

function imagefilltoborder(GdImage $image, int $x, int $y, int $border_color, int $color): bool {}

function imagepolygon(GdImage $image, array $points, int $num_points_or_color, ?int $color = null): bool {}

function imageopenpolygon(
    GdImage $image,
    array $points,
    int $num_points_or_color,
    ?int $color = null,
): bool {}

function imagefilledpolygon(
    GdImage $image,
    array $points,
    int $num_points_or_color,
    ?int $color = null,
): bool {}

function imagefontwidth(GdFont|int $font): int {}

function imagefontheight(GdFont|int $font): int {}

function imagechar(GdImage $image, GdFont|int $font, int $x, int $y, string $char, int $color): bool {}

function imagecharup(GdImage $image, GdFont|int $font, int $x, int $y, string $char, int $color): bool {}

function imagestring(GdImage $image, GdFont|int $font, int $x, int $y, string $string, int $color): bool {}

function imagestringup(GdImage $image, GdFont|int $font, int $x, int $y, string $string, int $color): bool {}

function imageftbbox(
    float $size,
    float $angle,
    string $font_filename,
    string $string,
    array $options = [],
): array|false {}

function imagefttext(
    GdImage $image,
    float $size,
    float $angle,
    int $x,
    int $y,
    int $color,
    string $font_filename,
    string $text,
    array $options = [],
): array|false {}

/** @alias imageftbbox */
function imagettfbbox(
    float $size,
    float $angle,
    string $font_filename,
    string $string,
    array $options = [],
): array|false {}

/** @alias imagefttext */
function imagettftext(
    GdImage $image,
    float $size,
    float $angle,
    int $x,
    int $y,
    int $color,
    string $font_filename,
    string $text,
    array $options = [],
): array|false {}
