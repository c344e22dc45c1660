<?php

const IMG_AVIF = 256;
const IMG_GIF = 1;
const IMG_JPG = 2;
const IMG_JPEG = 2;
const IMG_PNG = 4;
const IMG_WBMP = 8;
const IMG_XPM = 16;
const IMG_WEBP = 32;
const IMG_BMP = 64;
const IMG_TGA = 128;
const IMG_WEBP_LOSSLESS = 101;
const PNG_NO_FILTER = 0;
const PNG_FILTER_NONE = 8;
const PNG_FILTER_SUB = 16;
const PNG_FILTER_UP = 32;
const PNG_FILTER_AVG = 64;
const PNG_FILTER_PAETH = 128;
const PNG_ALL_FILTERS = 248;

function imagetypes(): int {}

function gd_info(): array {}

function imagecreatefromstring(string $data): GdImage|false {}

function imagecreatefromgif(string $filename): GdImage|false {}

function imagecreatefromjpeg(string $filename): GdImage|false {}

function imagecreatefrompng(string $filename): GdImage|false {}

function imagecreatefromwebp(string $filename): GdImage|false {}

function imagecreatefromavif(string $filename): GdImage|false {}

function imagecreatefrombmp(string $filename): GdImage|false {}

function imagecreatefromwbmp(string $filename): GdImage|false {}

function imagecreatefromtga(string $filename): GdImage|false {}

function imagecreatefromxbm(string $filename): GdImage|false {}

function imagecreatefromxpm(string $filename): GdImage|false {}

function imagegif(GdImage $image, $file = null): bool {}

function imagejpeg(GdImage $image, $file = null, int $quality = -1): bool {}

function imagepng(GdImage $image, $file = null, int $quality = -1, int $filters = -1): bool {}

function imagewebp(GdImage $image, $file = null, int $quality = -1): bool {}

function imageavif(GdImage $image, $file = null, int $quality = -1, int $speed = -1): bool {}

function imagebmp(GdImage $image, $file = null, bool $compressed = true): bool {}

function imagewbmp(GdImage $image, $file = null, ?int $foreground_color = null): bool {}

function imagexbm(GdImage $image, ?string $filename, ?int $foreground_color = null): bool {}
