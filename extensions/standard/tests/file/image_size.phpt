--TEST--
getimagesize() in each format, and IPTC captions
--FILE--
<?php
$box = fn (string $type, string $content) => pack('N', strlen($content) + 8) . $type . $content;
$segment = fn (int $marker, string $content) => pack('CCn', 0xFF, $marker, strlen($content) + 2) . $content;
$codestream = "\xFF\x4F\xFF\x51" . pack('nnNNx24nC6', 44, 0, 30, 20, 2, 7, 1, 1, 11, 1, 1);
$movie = "\x78\x00\x05\x5F\x00\x00\x0F\xA0\x00" . str_repeat("\0", 70);
$jpeg = "\xFF\xD8" . $segment(0xE0, 'JFIF') . $segment(0xDB, 'table') . $segment(0xC0, pack('CnnC', 8, 20, 30, 3))
    . "\xFF\xDA\0\2scan";
$images = [
    'gif' => 'GIF89a' . pack('vvCx2', 30, 20, 0x83),
    'gif without a palette' => 'GIF89a' . pack('vvCx2', 30, 20, 3),
    'png' => "\x89PNG\r\n\x1A\n" . pack('Na4NNCx4', 13, 'IHDR', 30, 20, 16),
    'jpeg' => $jpeg,
    'psd' => '8BPS' . pack('x10NN', 20, 30),
    'bmp' => 'BM' . pack('x12VVVvv', 40, 30, -20, 1, 24),
    'tiff' => "II*\0" . pack('Vv' . 'vvVV' . 'vvVV' . 'V', 8, 2, 256, 3, 1, 30, 257, 4, 1, 20, 0),
    'big-endian tiff' => "MM\0*" . pack('Nn' . 'nnNnx2' . 'nnNN' . 'N', 8, 2, 256, 3, 1, 30, 257, 4, 1, 20, 0),
    'jpc' => $codestream,
    'jp2' => $box('jP  ', "\r\n\x87\n") . $box('ftyp', 'jp2 ') . $box('jp2c', $codestream),
    'iff' => 'FORM' . pack('Na4a4Nx2a4Nnnx4Cx11', 50, 'ILBM', 'ANNO', 1, 'BMHD', 20, 30, 20, 4),
    'swf' => "FWS\x06\0\0\0\0$movie",
    'compressed swf' => "CWS\x06\0\0\0\0" . gzcompress($movie, 0),
    'ico' => pack('vvv' . 'CCx4vx8' . 'CCx4vx8', 0, 1, 2, 0, 0, 32, 16, 16, 8),
    'lossy webp' => 'RIFF' . pack('x4a8x10vv', 'WEBPVP8 ', 30, 20),
    'lossless webp' => 'RIFF' . pack('x4a8x5Vx5', 'WEBPVP8L', 29 | 19 << 14),
    'extended webp' => 'RIFF' . pack('x4a8x8vxvx', 'WEBPVP8X', 29, 19),
    'avif' => $box('ftyp', "avif\0\0\0\0mif1") . $box('meta', "\0\0\0\0" . $box('pitm', pack('Nn', 0, 1)) . $box(
        'iprp',
        $box('ipco', $box('ispe', pack('NNN', 0, 30, 20)) . $box('pixi', pack('NC4', 0, 3, 10, 10, 10)))
            . $box('ipma', pack('NNnC3', 0, 1, 1, 2, 1, 0x82)),
    )),
    'wbmp' => "\0\0\x81\x00\x14",
    'xbm' => "/* icon */\n#define icon_width 30\n#define icon_height 20\n",
    'text' => 'this is no image at all',
    'short' => 'ab',
    'mangled png' => "\x89PNG\n\x1A\n\0\0\0",
];
foreach ($images as $name => $bytes) {
    echo "$name: ", json_encode(getimagesizefromstring($bytes), JSON_UNESCAPED_SLASHES), "\n";
}
var_dump(image_type_to_extension(IMAGETYPE_JPEG, false), image_type_to_mime_type(-1));

$file = tempnam(sys_get_temp_dir(), 'image');
file_put_contents($file, $jpeg);
file_put_contents($file, iptcembed("\x1C\2\x19\0\3red\x1C\2\x19\0\4blue\x1C\2\x78\0\3sky", $file));
echo getimagesize($file, $segments)[3], ' ', implode(' ', array_keys($segments)), "\n";
echo json_encode(iptcparse($segments['APP13'])), "\n";
unlink($file);
?>
--EXPECTF--
gif: {"0":30,"1":20,"2":1,"3":"width=\"30\" height=\"20\"","bits":4,"channels":3,"mime":"image/gif"}
gif without a palette: {"0":30,"1":20,"2":1,"3":"width=\"30\" height=\"20\"","channels":3,"mime":"image/gif"}
png: {"0":30,"1":20,"2":3,"3":"width=\"30\" height=\"20\"","bits":16,"mime":"image/png"}
jpeg: {"0":30,"1":20,"2":2,"3":"width=\"30\" height=\"20\"","bits":8,"channels":3,"mime":"image/jpeg"}
psd: {"0":30,"1":20,"2":5,"3":"width=\"30\" height=\"20\"","mime":"image/psd"}
bmp: {"0":30,"1":20,"2":6,"3":"width=\"30\" height=\"20\"","bits":24,"mime":"image/bmp"}
tiff: {"0":30,"1":20,"2":7,"3":"width=\"30\" height=\"20\"","mime":"image/tiff"}
big-endian tiff: {"0":30,"1":20,"2":8,"3":"width=\"30\" height=\"20\"","mime":"image/tiff"}
jpc: {"0":30,"1":20,"2":9,"3":"width=\"30\" height=\"20\"","bits":12,"channels":2,"mime":"application/octet-stream"}
jp2: {"0":30,"1":20,"2":10,"3":"width=\"30\" height=\"20\"","bits":12,"channels":2,"mime":"image/jp2"}
iff: {"0":30,"1":20,"2":14,"3":"width=\"30\" height=\"20\"","bits":4,"mime":"image/iff"}
swf: {"0":550,"1":400,"2":4,"3":"width=\"550\" height=\"400\"","mime":"application/x-shockwave-flash"}
compressed swf: {"0":550,"1":400,"2":13,"3":"width=\"550\" height=\"400\"","mime":"application/x-shockwave-flash"}
ico: {"0":256,"1":256,"2":17,"3":"width=\"256\" height=\"256\"","bits":32,"mime":"image/vnd.microsoft.icon"}
lossy webp: {"0":30,"1":20,"2":18,"3":"width=\"30\" height=\"20\"","bits":8,"mime":"image/webp"}
lossless webp: {"0":30,"1":20,"2":18,"3":"width=\"30\" height=\"20\"","bits":8,"mime":"image/webp"}
extended webp: {"0":30,"1":20,"2":18,"3":"width=\"30\" height=\"20\"","bits":8,"mime":"image/webp"}
avif: {"0":30,"1":20,"2":19,"3":"width=\"30\" height=\"20\"","bits":10,"channels":3,"mime":"image/avif"}
wbmp: {"0":128,"1":20,"2":15,"3":"width=\"128\" height=\"20\"","mime":"image/vnd.wap.wbmp"}
xbm: {"0":30,"1":20,"2":16,"3":"width=\"30\" height=\"20\"","mime":"image/xbm"}
text: false
short: 
Notice: getimagesizefromstring(): Error reading from ab! in %s on line %d
false
mangled png: 
Warning: getimagesizefromstring(): PNG file corrupted by ASCII conversion in %s on line %d
false
string(4) "jpeg"
string(24) "application/octet-stream"
width="30" height="20" APP0 APP13
{"2#025":["red","blue"],"2#120":["sky"]}
