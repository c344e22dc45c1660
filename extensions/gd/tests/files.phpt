--TEST--
Reading and writing images
--EXTENSIONS--
gd
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
enter_scratch_folder();
$image = imagecreatetruecolor(16, 8);
imagealphablending($image, false);
imagesavealpha($image, true);
imagefilledrectangle($image, 0, 0, 7, 7, imagecolorallocatealpha($image, 200, 100, 0, 64));
foreach (['png', 'jpeg', 'gif', 'webp', 'bmp', 'wbmp', 'avif'] as $type) {
    attempt($type, function () use ($image, $type) {
        $isWritten = "image$type"($image, "a.$type");
        $copy = "imagecreatefrom$type"("a.$type");
        ob_start();
        "image$type"($image);
        $again = imagecreatefromstring(ob_get_clean());
        $coarse = array_map(fn($part) => intdiv($part + 25, 50), imagecolorsforindex($copy, imagecolorat($copy, 1, 1)));
        return [$isWritten, getimagesize("a.$type")['mime'], imagesx($copy), imagesy($again), imageistruecolor($copy), array_values($coarse)];
    });
}
attempt('xbm', fn() => [imagexbm($image, 'a.xbm'), file('a.xbm')[0], imagesx(imagecreatefromxbm('a.xbm'))]);
attempt('stream', fn() => [imagepng($image, $stream = fopen('php://memory', 'w+'), 9), rewind($stream), fread($stream, 4)]);
attempt('facts', fn() => [gd_info(), imagetypes(), imageinterlace($image, true), imageresolution($image, 300), imageresolution($image)]);
attempt('missing', fn() => imagecreatefrompng('no'));
attempt('not png', fn() => imagecreatefrompng('a.gif'));
attempt('not jpeg', fn() => imagecreatefromjpeg('a.gif'));
attempt('cut', fn() => imagecreatefromstring(file_get_contents('a.png', length: 40)));
attempt('cut jpeg', fn() => (bool) imagecreatefromstring(substr(file_get_contents('a.jpeg'), 0, -10)));
attempt('unknown', fn() => imagecreatefromstring('no image of any kind'));
attempt('empty', fn() => imagecreatefromstring(''));
attempt('unwritable', fn() => imagepng($image, 'no/a.png'));
attempt('not a file', fn() => imagepng($image, 1));
attempt('level', fn() => imagepng($image, 'b.png', 20));

attempt('palette', fn() => imagewebp(imagecreate(1, 1), 'b.webp'));
attempt('size', fn() => imagecreatetruecolor(0, 1));
attempt('size', fn() => imagecreate(1, PHP_INT_MAX));
attempt('size', fn() => imagecreatetruecolor(1 << 20, 1 << 20));
attempt('new', fn() => new GdImage());
attempt('clone', fn() => clone $image);
attempt('serialize', fn() => serialize($image));
?>
--EXPECT--
png: [true,"image/png",16,8,true,[4,2,0,1]]
jpeg: [true,"image/jpeg",16,8,true,[4,2,0,0]]
gif: [true,"image/gif",16,8,false,[4,2,0,0]]
webp: [true,"image/webp",16,8,true,[4,2,0,1]]
bmp: [true,"image/bmp",16,8,true,[4,2,0,0]]
wbmp: [true,"image/vnd.wap.wbmp",16,8,false,[5,5,5,0]]
avif: [true,"image/avif",16,8,true,[4,2,0,1]]
xbm: [true,"#define a_width 16\n",16]
stream: [true,true,"�PNG"]
facts: [{"GD Version":"2.3.3","FreeType Support":true,"FreeType Linkage":"with freetype","GIF Read Support":true,"GIF Create Support":true,"JPEG Support":true,"PNG Support":true,"WBMP Support":true,"XPM Support":true,"XBM Support":true,"WebP Support":true,"BMP Support":true,"AVIF Support":true,"TGA Read Support":true,"JIS-mapped Japanese Font Support":false},511,true,true,[300,300]]
missing: false
  [2] imagecreatefrompng(no): Failed to open stream: No such file or directory
not png: false
  [2] imagecreatefrompng(): "a.gif" is not a valid PNG file
not jpeg: false
  [2] imagecreatefromjpeg(): gd-jpeg: JPEG library reports unrecoverable error: Not a JPEG file: starts with 0x47 0x49
  [2] imagecreatefromjpeg(): "a.gif" is not a valid JPEG file
cut: false
  [2] imagecreatefromstring(): gd-png: fatal libpng error: Read Error: truncated data

  [2] imagecreatefromstring(): gd-png error: setjmp returns error condition 1

  [2] imagecreatefromstring(): Passed data is not in "PNG" format
  [2] imagecreatefromstring(): Couldn't create GD Image Stream out of Data
cut jpeg: true
unknown: false
  [2] imagecreatefromstring(): Data is not in a recognized format
empty: false
  [2] imagecreatefromstring(): Data is not in a recognized format
unwritable: false
  [2] imagepng(no/a.png): Failed to open stream: No such file or directory
not a file: TypeError: imagepng(): Argument #2 ($file) must be a file name or a stream resource, int given
level: true
  [2] imagepng(): gd-png: fatal libpng error: bad parameters to zlib

  [2] imagepng(): gd-png error: setjmp returns error condition

palette: true
  [2] imagewebp(): Palette image not supported by webp
size: ValueError: imagecreatetruecolor(): Argument #1 ($width) must be greater than 0
size: ValueError: imagecreate(): Argument #2 ($height) must be greater than 0
size: false
  [2] imagecreatetruecolor(): product of memory allocation multiplication would exceed INT_MAX, failing operation gracefully

new: Error: You cannot initialize a GdImage object except through helper functions
clone: Error: Trying to clone an uncloneable object of class GdImage
serialize: Exception: Serialization of 'GdImage' is not allowed
