<?php

function sample(): GdImage
{
    $image = imagecreatetruecolor(24, 16);
    for ($y = 0; $y < 16; $y++) {
        for ($x = 0; $x < 24; $x++) {
            imagesetpixel($image, $x, $y, $x * 10 << 16 | $y * 16 << 8 | ($x * $y) % 256);
        }
    }
    return $image;
}

// Its size and a checksum of its pixels.
function summary(GdImage|bool $image): string|bool
{
    if (is_bool($image)) {
        return $image;
    }
    $pixels = '';
    for ($y = 0; $y < imagesy($image); $y++) {
        for ($x = 0; $x < imagesx($image); $x++) {
            $pixels .= imagecolorat($image, $x, $y) . ' ';
        }
    }
    return imagesx($image) . 'x' . imagesy($image) . ' ' . crc32($pixels);
}

// Shows what a function makes of the sample, or gives in its place.
function apply(string $function, mixed ...$arguments): void
{
    attempt($function, function () use ($function, $arguments) {
        $result = $function($image = sample(), ...$arguments);
        return $result instanceof GdImage ? summary($result) : [$result, summary($image)];
    });
}
