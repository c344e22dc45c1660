--TEST--
Compiled code lets an object be a result of arithmetic, or false
--EXTENSIONS--
gmp
simplexml
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function mix($a, $b) { $a++; return ~(-$a * $b % 1000 << 2) ** 2; }
function truth($value) { return $value ? 'y' : 'n'; }
foreach ([3, gmp_init(3), 3] as $a) {
    for ($i = 0; $i < 8; $i++) { echo mix($a, -$i), ' '; }
    echo "\n";
}
foreach ([new stdClass, simplexml_load_string('<a/>'), simplexml_load_string('<a>b</a>'), truth(...)] as $value) {
    for ($i = 0; $i < 8; $i++) { echo truth($value); }
}
--EXPECT--
-1 -257 -1025 -2305 -4097 -6401 -9217 -12545 
-1 -257 -1025 -2305 -4097 -6401 -9217 -12545 
-1 -257 -1025 -2305 -4097 -6401 -9217 -12545 
yyyyyyyynnnnnnnnyyyyyyyyyyyyyyyy