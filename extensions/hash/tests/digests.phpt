--TEST--
Every algorithm gives the same digest whole, in pieces and after serialization
--FILE--
<?php
$text = str_repeat('The quick brown fox jumps over the lazy dog. ', 7);
foreach (hash_algos() as $algorithm) {
    $context = hash_init($algorithm);
    hash_update($context, substr($text, 0, 131));
    $resumed = in_array($algorithm, ['xxh3', 'xxh128']) ? clone $context : unserialize(serialize($context));
    hash_update($resumed, substr($text, 131));
    $digest = hash($algorithm, $text);
    echo $algorithm, ' ', substr($digest, 0, 16), $digest === hash_final($resumed) ? '' : ' differs', "\n";
}
--EXPECT--
md2 026b93087b624e14
md4 fab1d90f1b95f40a
md5 04b03ba58b42114b
sha1 89af0cf38747bb77
sha224 ee639fa7a04a0256
sha256 dababee8658b645e
sha384 30fe6f51df534c98
sha512/224 1c615c09ea65643d
sha512/256 9eee4553c06b5f2a
sha512 693b80eeac14efcb
sha3-224 c57907999dbd94ba
sha3-256 b71789b222ce53e6
sha3-384 05dad96cd10d1946
sha3-512 142036516efb1aa0
ripemd128 8ae2e129c401c989
ripemd160 3f92ad667b69ee51
ripemd256 125513849d1425e1
ripemd320 d453a2f23d1a7a65
whirlpool 711f9e970b6a478a
tiger128,3 5ca4474c2ae80c56
tiger160,3 5ca4474c2ae80c56
tiger192,3 5ca4474c2ae80c56
tiger128,4 f9a258e45ac249d0
tiger160,4 f9a258e45ac249d0
tiger192,4 f9a258e45ac249d0
snefru c39d12961029ae82
snefru256 c39d12961029ae82
gost a2909db8f8c4e1d7
gost-crypto fbf7fa25180e079a
adler32 07fc7112
crc32 26161141
crc32b 653fc40e
crc32c fc0d39e9
fnv132 8a878eba
fnv1a32 de144be0
fnv164 3d17dcc47fc2fc3a
fnv1a64 2ed5500cc9c24140
joaat d895394a
murmur3a b4260b1c
murmur3c 6b5af238f2f56fd9
murmur3f 20c20041d0b300ac
xxh32 7549e651
xxh64 901f34f87a356804
xxh3 befa70654ef9b108
xxh128 67e6cf405567f7c8
haval128,3 af649796aeb3296c
haval160,3 8b167a15ed5d0042
haval192,3 5c40fe1ac3d6c915
haval224,3 6c4c968db67a947d
haval256,3 98558956f24e61f9
haval128,4 abcf35e763454bc7
haval160,4 aa1aa1ac4dc6b122
haval192,4 fc5a566949e349de
haval224,4 c9a107a0c7288cb5
haval256,4 91cd3a55e875c756
haval128,5 7bbc1c000b027790
haval160,5 b449cee97f659eb5
haval192,5 2af9bfe0c2e5309b
haval224,5 c9f64ed2cf2e4a95
haval256,5 b3ff92138f749056
