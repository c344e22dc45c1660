--TEST--
Copying, scaling, cropping, turning and filtering
--EXTENSIONS--
gd
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
require __DIR__ . '/picture.inc';
apply('imagecopy', sample(), 3, 2, 1, 0, 10, 9);
apply('imagecopymerge', sample(), 3, 2, 1, 0, 10, 9, 40);
apply('imagecopymergegray', sample(), 3, 2, 1, 0, 10, 9, 40);
apply('imagecopyresized', sample(), 3, 2, 1, 0, 10, 9, 20, 14);
apply('imagecopyresampled', sample(), 3, 2, 1, 0, 10, 9, 20, 14);
apply('imagecopyresized', sample(), 0, 0, 0, 0, 0, 9, 20, 14);
foreach ([[12], [48, 8], [-1, 8], [12, 8, IMG_BICUBIC], [12, 8, IMG_NEAREST_NEIGHBOUR], [0, 0], [-1, -1], [1, 1, 99]] as $arguments) apply('imagescale', ...$arguments);
foreach ([90, 180, -90, 30, 0] as $angle) apply('imagerotate', $angle, 0xFF);
foreach ([IMG_FLIP_HORIZONTAL, IMG_FLIP_VERTICAL, IMG_FLIP_BOTH, 9] as $mode) apply('imageflip', $mode);
apply('imagecrop', ['x' => 2, 'y' => 3, 'width' => 5, 'height' => 40]);
apply('imagecrop', ['x' => 2, 'y' => 3]);
apply('imagecropauto', IMG_CROP_THRESHOLD, 20, 0);
apply('imagecropauto', IMG_CROP_THRESHOLD);
apply('imagecropauto', 9);
foreach ([[IMG_FILTER_NEGATE], [IMG_FILTER_GRAYSCALE], [IMG_FILTER_BRIGHTNESS, 30], [IMG_FILTER_CONTRAST, -20], [IMG_FILTER_COLORIZE, 10, 20, 30], [IMG_FILTER_EDGEDETECT], [IMG_FILTER_EMBOSS],
    [IMG_FILTER_GAUSSIAN_BLUR], [IMG_FILTER_SELECTIVE_BLUR], [IMG_FILTER_MEAN_REMOVAL], [IMG_FILTER_SMOOTH, 2.5], [IMG_FILTER_PIXELATE, 4, true], [IMG_FILTER_BRIGHTNESS]] as $arguments) {
    apply('imagefilter', ...$arguments);
}
apply('imageconvolution', [[-1, -1, -1], [-1, 16, -1], [-1, -1, -1]], 8, 0);
apply('imageconvolution', [[1]], 8, 0);
apply('imageconvolution', [[1], [1], [1]], 8, 0);
apply('imagegammacorrect', 1, 2.2);
apply('imagegammacorrect', 0, 1);
apply('imagetruecolortopalette', false, 8);
apply('imagetruecolortopalette', false, 0);
attempt('interpolation', fn() => [imagesetinterpolation($image = sample(), IMG_BICUBIC), imagegetinterpolation($image), imagesetinterpolation($image, 99)]);
?>
--EXPECT--
imagecopy: [true,"24x16 3997803087"]
imagecopymerge: [true,"24x16 3703679644"]
imagecopymergegray: [true,"24x16 2591316259"]
imagecopyresized: [true,"24x16 3027251977"]
imagecopyresampled: [true,"24x16 1278199496"]
imagecopyresized: ValueError: imagecopyresized(): Argument #7 ($dst_width) must be greater than 0
imagescale: "12x8 1949001160"
imagescale: "48x8 1817461724"
imagescale: "12x8 1949001160"
imagescale: "12x8 2278388689"
imagescale: "12x8 1949001160"
imagescale: [false,"24x16 1210868624"]
imagescale: [false,"24x16 1210868624"]
imagescale: [false,"24x16 1210868624"]
imagerotate: "16x24 3728432145"
imagerotate: "24x16 605928867"
imagerotate: "16x24 373244025"
imagerotate: "29x26 2128148932"
imagerotate: "24x16 1210868624"
imageflip: [true,"24x16 957483610"]
imageflip: [true,"24x16 3311117359"]
imageflip: [true,"24x16 605928867"]
imageflip: ValueError: imageflip(): Argument #2 ($mode) must be one of IMG_FLIP_VERTICAL, IMG_FLIP_HORIZONTAL, or IMG_FLIP_BOTH
imagecrop: "5x40 3581655724"
imagecrop: ValueError: imagecrop(): Argument #2 ($rectangle) must have a "width" key
imagecropauto: "24x16 1210868624"
imagecropauto: ValueError: imagecropauto(): Argument #4 ($color) must be greater than or equal to 0 when using the threshold mode
imagecropauto: ValueError: imagecropauto(): Argument #2 ($mode) must be a valid mode
imagefilter: [true,"24x16 2284812910"]
imagefilter: [true,"24x16 2079369403"]
imagefilter: [true,"24x16 3804713290"]
imagefilter: [true,"24x16 1490555667"]
imagefilter: [true,"24x16 3071408517"]
imagefilter: [true,"24x16 853409974"]
imagefilter: [true,"24x16 1873960654"]
imagefilter: [true,"24x16 3836206768"]
imagefilter: [true,"24x16 3521934439"]
imagefilter: [true,"24x16 643396993"]
imagefilter: [true,"24x16 1887595195"]
imagefilter: [true,"24x16 1980250260"]
imagefilter: ArgumentCountError: imagefilter() expects exactly 3 arguments, 2 given
imageconvolution: [true,"24x16 3662287324"]
imageconvolution: ValueError: imageconvolution(): Argument #2 ($matrix) must be a 3x3 array
imageconvolution: ValueError: imageconvolution(): Argument #2 ($matrix) must be a 3x3 array, matrix[0] only has 1 elements
imagegammacorrect: [true,"24x16 3445330888"]
imagegammacorrect: ValueError: imagegammacorrect(): Argument #2 ($input_gamma) must be greater than 0
imagetruecolortopalette: [true,"24x16 3499403536"]
imagetruecolortopalette: ValueError: imagetruecolortopalette(): Argument #3 ($num_colors) must be greater than 0 and less than 2147483647
interpolation: [true,4,false]
