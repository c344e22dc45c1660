--TEST--
Collator
--EXTENSIONS--
intl
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
$german = new Collator('de_DE');
$swedish = Collator::create('sv');
attempt('compare', fn() => [$german->compare('ä', 'z'), collator_compare($swedish, 'ä', 'z'), $german->compare('a', 'A'), $german->compare('', '')]);
foreach ([Collator::SORT_REGULAR, Collator::SORT_STRING, Collator::SORT_NUMERIC] as $flags) {
    $words = ['x' => 'Zebra', 'y' => 'äpfel', 'z' => 'Apfel'];
    $numbers = ['10', 9, '1.5', 2.5, '1e2'];
    attempt('sort', fn() => [$german->asort($words, $flags), $words, $german->sort($numbers, $flags), $numbers]);
}
$words = ['Zebra', 'äpfel', 'Apfel'];
attempt('keys', fn() => [$swedish->sortWithSortKeys($words), $words, bin2hex($german->getSortKey('Hi'))]);
attempt('strength', fn() => [$german->setStrength(Collator::PRIMARY), $german->getStrength(), $german->compare('ä', 'A')]);
attempt('attribute', fn() => [$german->setAttribute(Collator::NUMERIC_COLLATION, Collator::ON), $german->getAttribute(Collator::NUMERIC_COLLATION), $german->compare('a10', 'a9')]);
attempt('locale', fn() => [$german->getLocale(Locale::VALID_LOCALE), $german->getLocale(Locale::ACTUAL_LOCALE), $german->getErrorMessage()]);
attempt('bad text', fn() => [$german->compare("\xE9", 'a'), $german->getErrorCode(), $german->getErrorMessage()]);
attempt('bad attribute', fn() => [$german->setAttribute(99, 1), $german->getErrorMessage(), $german->getAttribute(99), $german->getErrorMessage()]);
attempt('long locale', fn() => [Collator::create(str_repeat('x', 200)), intl_get_error_message()]);
attempt('long locale', fn() => new Collator(str_repeat('x', 200)));
attempt('clone', fn() => clone $german);
attempt('unconstructed', fn() => (new class extends Collator { function __construct() {} })->compare('a', 'b'));
?>
--EXPECT--
compare: [-1,1,-1,0]
sort: [true,{"z":"Apfel","y":"äpfel","x":"Zebra"},true,["1.5",2.5,9,"10","1e2"]]
sort: [true,{"z":"Apfel","y":"äpfel","x":"Zebra"},true,["1.5","10","1e2",2.5,9]]
sort: [true,{"x":"Zebra","y":"äpfel","z":"Apfel"},true,["1.5",2.5,9,"10","1e2"]]
keys: [true,["Apfel","Zebra","äpfel"],"383a010601dc05"]
strength: [true,0,0]
attribute: [true,17,1]
locale: ["de","root","U_ZERO_ERROR"]
bad text: [false,10,"Error converting first argument to UTF-16: U_INVALID_CHAR_FOUND"]
bad attribute: [false,"Error setting attribute value: U_ILLEGAL_ARGUMENT_ERROR",false,"Error getting attribute value: U_ILLEGAL_ARGUMENT_ERROR"]
long locale: [null,"Locale string too long, should be no longer than 156 characters: U_ILLEGAL_ARGUMENT_ERROR"]
long locale: IntlException: Constructor failed
clone: Error: Trying to clone an uncloneable object of class Collator
unconstructed: Error: Object not initialized
