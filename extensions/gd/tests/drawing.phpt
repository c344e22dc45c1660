--TEST--
Colours, shapes and text
--EXTENSIONS--
gd
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
require __DIR__ . '/picture.inc';
$image = imagecreate(4, 4);
attempt('palette', fn() => [imagecolorallocate($image, 255, 0, 0), imagecolorallocatealpha($image, 0, 0, 250, 100), imagecolorexact($image, 1, 2, 3), imagecolorclosest($image, 200, 0, 0), imagecolorclosesthwb($image, 0, 0, 200),
    imagecolorresolve($image, 1, 2, 3), imagecolorexactalpha($image, 0, 0, 250, 100), imagecolorclosestalpha($image, 0, 0, 200, 90), imagecolorresolvealpha($image, 1, 2, 3, 4), imagecolorstotal($image),
    imagecolorset($image, 0, 9, 8, 7), imagecolorset($image, 50, 0, 0, 0), imagecolorsforindex($image, 0), imagecolortransparent($image), imagecolortransparent($image, 1), imagecolordeallocate($image, 2),
    imagepalettecopy($other = imagecreate(1, 1), $image), imagecolorstotal($other), imagepalettetotruecolor($image), imagecolorat($image, 0, 0), imagedestroy($image)]);
attempt('range', fn() => imagecolorallocate($image, 0, 256, 0));
attempt('range', fn() => imagecolorallocatealpha($image, 0, 0, 0, 128));
attempt('range', fn() => imagecolorsforindex(imagecreate(1, 1), 50));
attempt('range', fn() => imagecolordeallocate(imagecreate(1, 1), 50));
attempt('outside', fn() => imagecolorat($image, 4, 0));
apply('imageline', 1, 2, 20, 9, 0xFF);
apply('imagedashedline', 1, 2, 20, 9, 0xFF);
apply('imagerectangle', 1, 2, 20, 9, 0xFF);
apply('imagefilledrectangle', 1, 2, 20, 9, 0x400000FF);
apply('imageellipse', 10, 8, 12, 9, 0xFF);
apply('imagefilledellipse', 10, 8, 12, 9, 0xFF);
apply('imagearc', 10, 8, 12, 9, -30, 100, 0xFF);
apply('imagefilledarc', 10, 8, 12, 9, 30, 100, 0xFF, IMG_ARC_PIE);
apply('imagefill', 0, 0, 0xFF);
apply('imagefilltoborder', 3, 3, 0, 0xFF);
foreach (['imagepolygon', 'imageopenpolygon', 'imagefilledpolygon'] as $function) apply($function, [1, 1, 20, 4, 8, 14], 0xFF);
apply('imagepolygon', [1, 1, 20, 4, 8, 14], 3, 0xFF);
apply('imagepolygon', [1, 1, 20, 4, 8, 14], 4, 0xFF);
apply('imagepolygon', [1, 1, 20], 0xFF);
apply('imagepolygon', [1, 1], 0xFF);
foreach (['imagestring', 'imagestringup', 'imagechar', 'imagecharup'] as $function) apply($function, 2, 1, 8, 'Hi', 0xFF);
attempt('fonts', fn() => array_map(fn($font) => [imagefontwidth($font), imagefontheight($font)], range(0, 6)));
attempt('styles', function () {
    $image = sample();
    return [imagesetthickness($image, 2), imagesetclip($image, 1, 1, 20, 12), imagegetclip($image), imagesetstyle($image, [0xFF, 0xFF00]), imageline($image, 0, 3, 23, 3, IMG_COLOR_STYLED),
        imagesettile($image, $tile = sample()), imagefilledrectangle($image, 0, 6, 9, 9, IMG_COLOR_TILED), imagesetbrush($image, $brush = imagecreatetruecolor(2, 2)), imagesetpixel($image, 15, 9, IMG_COLOR_BRUSHED),
        imagelayereffect($image, IMG_EFFECT_MULTIPLY), imageantialias($image, true), imageline($image, 0, 0, 23, 15, 0x808080), imagesetclip($image, 0, 0, 23, 15), summary($image)];
});
attempt('ring', fn() => [imageellipse($image = sample(), 10, 8, 14, 10, 1), imageline($image, 10, 3, 10, 9, 1), imagefilltoborder($image, 7, 8, 1, 2), summary($image)]);
attempt('background', fn() => [imageellipse($image = imagecreatetruecolor(24, 16), 10, 8, 14, 10, 1), imagefill($image, 0, 0, 0x7F000002), summary($image)]);
apply('imagesetstyle', []);
$font = '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf';
attempt('text', fn() => [imagettftext($image = sample(), 9, 0, 1, 12, 0xFFFFFF, $font, 'Hé'), imageftbbox(9, 90, $font, "a\nb", ['linespacing' => 2]), summary($image) !== summary(sample())]);
attempt('no font', fn() => imagettfbbox(10, 0, '/no/font.ttf', 'a'));
?>
--EXPECT--
palette: [0,1,-1,0,1,2,1,1,3,4,null,false,{"red":9,"green":8,"blue":7,"alpha":0},-1,1,true,null,4,true,591879,true]
range: ValueError: imagecolorallocate(): Argument #3 ($green) must be between 0 and 255 (inclusive)
range: ValueError: imagecolorallocatealpha(): Argument #5 ($alpha) must be between 0 and 127 (inclusive)
range: ValueError: imagecolorsforindex(): Argument #2 ($color) is out of range
range: ValueError: imagecolordeallocate(): Argument #2 ($color) must be between 0 and 0
outside: false
  [8] imagecolorat(): 4,0 is out of bounds
imageline: [true,"24x16 3604869321"]
imagedashedline: [true,"24x16 1997025140"]
imagerectangle: [true,"24x16 1475025037"]
imagefilledrectangle: [true,"24x16 3885061169"]
imageellipse: [true,"24x16 3805998661"]
imagefilledellipse: [true,"24x16 4104628566"]
imagearc: [true,"24x16 3582924058"]
imagefilledarc: [true,"24x16 2334295067"]
imagefill: [true,"24x16 1893775422"]
imagefilltoborder: [true,"24x16 1276563563"]
imagepolygon: [true,"24x16 2952305335"]
imageopenpolygon: [true,"24x16 3745923956"]
imagefilledpolygon: [true,"24x16 1946382479"]
imagepolygon: [true,"24x16 2952305335"]
  [8192] imagepolygon(): Using the $num_points parameter is deprecated
imagepolygon: ValueError: Trying to use 4 points in array with only 3 points
  [8192] imagepolygon(): Using the $num_points parameter is deprecated
imagepolygon: ValueError: imagepolygon(): Argument #2 ($points) must have an even number of elements
imagepolygon: ValueError: imagepolygon(): Argument #3 ($num_points_or_color) must be greater than or equal to 3
imagestring: [true,"24x16 3580348536"]
imagestringup: [true,"24x16 1921740535"]
imagechar: [true,"24x16 2884307101"]
imagecharup: [true,"24x16 2886554028"]
fonts: [[5,8],[5,8],[6,13],[7,13],[8,16],[9,15],[9,15]]
styles: [true,true,[1,1,20,12],true,true,true,true,true,true,true,true,true,true,"24x16 2791912837"]
ring: [true,true,true,"24x16 1213891366"]
background: [true,true,"24x16 3527683975"]
imagesetstyle: ValueError: imagesetstyle(): Argument #2 ($style) cannot be empty
text: [[1,12,17,12,17,2,1,2],[24,0,24,-7,-7,-7,-7,0],true]
no font: false
  [2] imagettfbbox(): Could not find/open font
