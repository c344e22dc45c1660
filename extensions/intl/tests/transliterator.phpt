--TEST--
Transliterator
--EXTENSIONS--
intl
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
$latin = Transliterator::create('Any-Latin; Latin-ASCII; Lower()');
attempt('text', fn() => [$latin->id, $latin->transliterate('Привет Über 北京'), $latin->transliterate('ÀÉÎÕ', 1, 3), (clone $latin)->transliterate('É'), $latin]);
attempt('function', fn() => [transliterator_transliterate('NFD; [:Nonspacing Mark:] Remove; NFC', 'crème'), transliterator_transliterate($latin, 'Æ')]);
$rules = Transliterator::createFromRules('a <> b;');
attempt('rules', fn() => [$rules->id, $rules->transliterate('abc'), Transliterator::createFromRules('a <> b;', Transliterator::REVERSE)->transliterate('abc')]);
attempt('inverse', fn() => [Transliterator::create('Latin-Greek')->createInverse()->id, $rules->createInverse(), intl_get_error_message()]);
attempt('list', fn() => in_array('Latin-ASCII', Transliterator::listIDs()));
attempt('bad id', fn() => [Transliterator::create('No-Such'), intl_get_error_message()]);
attempt('bad id', fn() => transliterator_transliterate('No-Such', 'a'));
attempt('bad rules', fn() => [Transliterator::createFromRules('x > y; a >< [;'), intl_get_error_message()]);
attempt('bad text', fn() => [$latin->transliterate("\xE9"), $latin->getErrorCode(), $latin->getErrorMessage()]);
attempt('direction', fn() => Transliterator::create('Lower', 5));
foreach ([[-1, 1], [0, -2], [2, 1], [0, 9]] as $range) attempt('range', fn() => [$latin->transliterate('abc', ...$range), $latin->getErrorMessage()]);
attempt('id', fn() => $latin->id = 'x');
?>
--EXPECT--
text: ["Any-Latin;Latin-ASCII;Lower()","privet uber bei jing","ÀeiÕ","e",{"id":"Any-Latin;Latin-ASCII;Lower()"}]
function: ["creme","ae"]
rules: ["RulesTransPHP","bbc","aac"]
inverse: ["Greek-Latin",null,"transliterator_create_inverse: could not create inverse ICU transliterator: U_INVALID_ID"]
list: true
bad id: [null,"transliterator_create: unable to open ICU transliterator with id \"No-Such\": U_INVALID_ID"]
bad id: false
  [2] transliterator_transliterate(): Could not create transliterator with ID "No-Such" (transliterator_create: unable to open ICU transliterator with id "No-Such": U_INVALID_ID)
bad rules: [null,"transliterator_create_from_rules: unable to create ICU transliterator from rules (parse error at offset 7, after \"x > y; \", before or at \"a >< [;\"): U_UNQUOTED_SPECIAL"]
bad text: [false,10,"String conversion of string to UTF-16 failed: U_INVALID_CHAR_FOUND"]
direction: ValueError: Transliterator::create(): Argument #2 ($direction) must be either Transliterator::FORWARD or Transliterator::REVERSE
range: ValueError: Transliterator::transliterate(): Argument #2 ($start) must be greater than or equal to 0
range: ValueError: Transliterator::transliterate(): Argument #3 ($end) must be greater than or equal to -1
range: ValueError: Transliterator::transliterate(): Argument #2 ($start) must be less than or equal to argument #3 ($end)
range: [false,"transliterator_transliterate: Neither \"start\" nor the \"end\" arguments can exceed the number of UTF-16 code units (in this case, 3): U_ILLEGAL_ARGUMENT_ERROR"]
id: Error: Cannot modify readonly property Transliterator::$id
