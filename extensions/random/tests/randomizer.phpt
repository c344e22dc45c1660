--TEST--
A Randomizer draws the same values from each seeded engine, also after serialization
--FILE--
<?php
use Random\Engine\{Mt19937, PcgOneseq128XslRr64, Xoshiro256StarStar};

foreach ([new Mt19937(7), new PcgOneseq128XslRr64(7), new Xoshiro256StarStar(7)] as $engine) {
    $randomizer = new Random\Randomizer($engine);
    echo $randomizer->getInt(1, 100), ' ', $randomizer->getInt(PHP_INT_MIN, PHP_INT_MAX), ' ';
    echo bin2hex($randomizer->getBytes(5)), ' ', $randomizer->shuffleBytes('abcdef'), ' ';
    echo implode(',', $randomizer->pickArrayKeys(range(0, 9), 3)), "\n";
    var_dump(unserialize(serialize($randomizer))->nextInt() === $randomizer->nextInt());
}
--EXPECT--
16 5163590386386658500 f629a85143 aebfcd 1,7,8
bool(true)
47 7018876335389510871 db8edcbe31 efacbd 0,7,9
bool(true)
11 -4081319446519993134 96792c9549 dfebca 2,3,9
bool(true)
