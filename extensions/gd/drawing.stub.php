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

/** @before 8.5 */
function imagesetthickness(GdImage $image, int $thickness): bool {}

/** @since 8.5 */
function imagesetthickness(GdImage $image, int $thickness): true {}

function imagesetstyle(GdImage $image, array $style): bool {}

/** @before 8.5 */
function imagesettile(GdImage $image, GdImage $tile): bool {}

/** @since 8.5 */
function imagesettile(GdImage $image, GdImage $tile): true {}

/** @before 8.5 */
function imagesetbrush(GdImage $image, GdImage $brush): bool {}

/** @since 8.5 */
function imagesetbrush(GdImage $image, GdImage $brush): true {}

/** @before 8.5 */
function imageantialias(GdImage $image, bool $enable): bool {}

/** @since 8.5 */
function imageantialias(GdImage $image, bool $enable): true {}

/** @before 8.5 */
function imagesetclip(GdImage $image, int $x1, int $y1, int $x2, int $y2): bool {}

/** @since 8.5 */
function imagesetclip(GdImage $image, int $x1, int $y1, int $x2, int $y2): true {}

function imagegetclip(GdImage $image): array {}

/** @before 8.5 */
function imagesetpixel(GdImage $image, int $x, int $y, int $color): bool {}

/** @since 8.5 */
function imagesetpixel(GdImage $image, int $x, int $y, int $color): true {}

/** @before 8.5 */
function imageline(GdImage $image, int $x1, int $y1, int $x2, int $y2, int $color): bool {}

/** @since 8.5 */
function imageline(GdImage $image, int $x1, int $y1, int $x2, int $y2, int $color): true {}

/** @before 8.5 */
function imagedashedline(GdImage $image, int $x1, int $y1, int $x2, int $y2, int $color): bool {}

/** @since 8.5 */
function imagedashedline(GdImage $image, int $x1, int $y1, int $x2, int $y2, int $color): true {}

/** @before 8.5 */
function imagerectangle(GdImage $image, int $x1, int $y1, int $x2, int $y2, int $color): bool {}

/** @since 8.5 */
function imagerectangle(GdImage $image, int $x1, int $y1, int $x2, int $y2, int $color): true {}

/** @before 8.5 */
function imagefilledrectangle(GdImage $image, int $x1, int $y1, int $x2, int $y2, int $color): bool {}

/** @since 8.5 */
function imagefilledrectangle(GdImage $image, int $x1, int $y1, int $x2, int $y2, int $color): true {}

/** @before 8.5 */
function imageellipse(
    GdImage $image,
    int $center_x,
    int $center_y,
    int $width,
    int $height,
    int $color,
): bool {}

/** @since 8.5 */
function imageellipse(
    GdImage $image,
    int $center_x,
    int $center_y,
    int $width,
    int $height,
    int $color,
): true {}

/** @before 8.5 */
function imagefilledellipse(
    GdImage $image,
    int $center_x,
    int $center_y,
    int $width,
    int $height,
    int $color,
): bool {}

/** @since 8.5 */
function imagefilledellipse(
    GdImage $image,
    int $center_x,
    int $center_y,
    int $width,
    int $height,
    int $color,
): true {}

/** @before 8.5 */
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

/** @since 8.5 */
function imagearc(
    GdImage $image,
    int $center_x,
    int $center_y,
    int $width,
    int $height,
    int $start_angle,
    int $end_angle,
    int $color,
): true {}

/** @before 8.5 */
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

/** @since 8.5 */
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
): true {}

/** @before 8.5 */
function imagefill(GdImage $image, int $x, int $y, int $color): bool {}

/** @since 8.5 */
function imagefill(GdImage $image, int $x, int $y, int $color): true {}

/** @before 8.5 */
function imagefilltoborder(GdImage $image, int $x, int $y, int $border_color, int $color): bool {}

/** @since 8.5 */
function imagefilltoborder(GdImage $image, int $x, int $y, int $border_color, int $color): true {}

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

/** @before 8.5 */
function imagechar(GdImage $image, GdFont|int $font, int $x, int $y, string $char, int $color): bool {}

/** @since 8.5 */
function imagechar(GdImage $image, GdFont|int $font, int $x, int $y, string $char, int $color): true {}

/** @before 8.5 */
function imagecharup(GdImage $image, GdFont|int $font, int $x, int $y, string $char, int $color): bool {}

/** @since 8.5 */
function imagecharup(GdImage $image, GdFont|int $font, int $x, int $y, string $char, int $color): true {}

/** @before 8.5 */
function imagestring(GdImage $image, GdFont|int $font, int $x, int $y, string $string, int $color): bool {}

/** @since 8.5 */
function imagestring(GdImage $image, GdFont|int $font, int $x, int $y, string $string, int $color): true {}

/** @before 8.5 */
function imagestringup(GdImage $image, GdFont|int $font, int $x, int $y, string $string, int $color): bool {}

/** @since 8.5 */
function imagestringup(GdImage $image, GdFont|int $font, int $x, int $y, string $string, int $color): true {}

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
