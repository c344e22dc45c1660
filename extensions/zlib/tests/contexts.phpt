--TEST--
Contexts work piece by piece, with dictionaries, and can be used again
--FILE--
<?php
foreach ([ZLIB_ENCODING_RAW, ZLIB_ENCODING_DEFLATE] as $encoding) {
    $options = ['dictionary' => ['alpha', 'beta']];
    $deflater = deflate_init($encoding, $options);
    $packed = deflate_add($deflater, 'alpha ', ZLIB_NO_FLUSH) . deflate_add($deflater, 'beta', ZLIB_FINISH);
    $inflater = inflate_init($encoding, $options);
    foreach (str_split($packed) as $byte) echo inflate_add($inflater, $byte);
    echo ' ', inflate_get_status($inflater), ' ', inflate_get_read_len($inflater), "\n";
}
echo gzuncompress(deflate_add($deflater, 'again', ZLIB_FINISH)), "\n";
var_dump(inflate_add(inflate_init(ZLIB_ENCODING_DEFLATE), $packed));
?>
--EXPECTF--
alpha beta 1 7
alpha beta 1 16
again

Warning: inflate_add(): Inflating this data requires a preset dictionary, please specify it in the options array of inflate_init() in %s on line %d
bool(false)
