--TEST--
How errors are reported
--EXTENSIONS--
intl
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
function last(): array {
    return [intl_get_error_code(), intl_get_error_message()];
}
attempt('names', fn() => [last(), intl_error_name(U_PARSE_ERROR), intl_is_failure(U_USING_DEFAULT_WARNING), intl_is_failure(1)]);
attempt('normalize', fn() => [Normalizer::normalize("\xE9"), last(), Normalizer::normalize('a'), last()]);
attempt('is normalized', fn() => [Normalizer::isNormalized("\xE9"), last()]);
attempt('graphemes', fn() => [grapheme_strlen("\xE9"), last(), grapheme_substr("\xE9", 1), last(), grapheme_strpos("\xE9", 'a'), last()]);
ini_set('intl.error_level', E_WARNING);
attempt('warning', fn() => Transliterator::create('No-Such'));
ini_set('intl.use_exceptions', 1);
attempt('exception', fn() => Transliterator::create('No-Such'));
?>
--EXPECT--
names: [[0,"U_ZERO_ERROR"],"U_PARSE_ERROR",false,true]
normalize: [false,[10,"Error converting input string to UTF-16: U_INVALID_CHAR_FOUND"],"a",[0,"U_ZERO_ERROR"]]
is normalized: [false,[10,"Error converting string to UTF-16.: U_INVALID_CHAR_FOUND"]]
graphemes: [null,[10,"Error converting input string to UTF-16: U_INVALID_CHAR_FOUND"],false,[10,"Error converting input string to UTF-16: U_INVALID_CHAR_FOUND"],false,[10,"Error converting input string to UTF-16: U_INVALID_CHAR_FOUND"]]
warning: null
  [2] Transliterator::create(): transliterator_create: unable to open ICU transliterator with id "No-Such"
exception: IntlException: transliterator_create: unable to open ICU transliterator with id "No-Such"
  [2] Transliterator::create(): transliterator_create: unable to open ICU transliterator with id "No-Such"
