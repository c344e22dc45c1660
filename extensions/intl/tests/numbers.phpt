--TEST--
NumberFormatter
--EXTENSIONS--
intl
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
foreach ([NumberFormatter::DECIMAL, NumberFormatter::CURRENCY, NumberFormatter::PERCENT, NumberFormatter::SCIENTIFIC, NumberFormatter::SPELLOUT, NumberFormatter::ORDINAL, NumberFormatter::DURATION, NumberFormatter::CURRENCY_ACCOUNTING] as $style) {
    attempt("style $style", fn() => [(new NumberFormatter('en_US', $style))->format(-1234), numfmt_format(numfmt_create('de_DE', $style), 1234.5)]);
}
$decimal = new NumberFormatter('de_DE', NumberFormatter::DECIMAL);
attempt('types', fn() => [$decimal->format(PHP_INT_MAX), $decimal->format(2.9, NumberFormatter::TYPE_INT32), $decimal->format(3, NumberFormatter::TYPE_DOUBLE), $decimal->format(NAN)]);
attempt('type', fn() => $decimal->format(1, 9));
attempt('type', fn() => $decimal->format(1, NumberFormatter::TYPE_CURRENCY));
attempt('type', fn() => numfmt_parse($decimal, '1', 9));
$offset = 2;
attempt('parse', fn() => [$decimal->parse('1.234,5'), $decimal->parse('1.234,5', NumberFormatter::TYPE_INT64), $decimal->parse('a 12 b', NumberFormatter::TYPE_INT32, $offset), $offset]);
attempt('unparsed', fn() => [$decimal->parse('x'), $decimal->getErrorCode(), $decimal->getErrorMessage(), $decimal->format(1), $decimal->getErrorCode()]);
attempt('attributes', fn() => [$decimal->setAttribute(NumberFormatter::FRACTION_DIGITS, 2), $decimal->setAttribute(NumberFormatter::ROUNDING_INCREMENT, 0.25), $decimal->getAttribute(NumberFormatter::ROUNDING_INCREMENT),
    $decimal->getAttribute(NumberFormatter::GROUPING_SIZE), $decimal->setTextAttribute(NumberFormatter::NEGATIVE_PREFIX, 'minus '), $decimal->getTextAttribute(NumberFormatter::NEGATIVE_PREFIX),
    $decimal->setSymbol(NumberFormatter::GROUPING_SEPARATOR_SYMBOL, '’'), $decimal->getSymbol(NumberFormatter::DECIMAL_SEPARATOR_SYMBOL), (clone $decimal)->format(-1234.3)]);
attempt('pattern', fn() => [$decimal->setPattern('#0.# kg'), $decimal->getPattern(), $decimal->format(1.26), $decimal->getLocale(), $decimal->getLocale(Locale::VALID_LOCALE), (new NumberFormatter('en', NumberFormatter::PATTERN_DECIMAL, '000'))->format(7)]);
foreach (['getAttribute' => [99], 'setAttribute' => [99, 1], 'getTextAttribute' => [99], 'setTextAttribute' => [99, ''], 'getSymbol' => [99], 'setSymbol' => [99, ''], 'setPattern' => ['0.0.0'], 'getLocale' => [9]] as $method => $arguments) {
    attempt($method, fn() => [$decimal->$method(...$arguments), intl_get_error_message()]);
}
$money = new NumberFormatter('en_US', NumberFormatter::CURRENCY);
attempt('money', fn() => [$money->formatCurrency(1234.567, 'EUR'), $money->formatCurrency(5.5, 'JPY'), $money->parseCurrency('€9.50', $currency), $currency, $money->parseCurrency('x', $currency), $money->getErrorMessage(), $money->formatCurrency(1, 'E'), $money->getErrorMessage()]);
attempt('nothing', fn() => [$decimal->parse(''), $decimal->getErrorCode()]);
attempt('style', fn() => [NumberFormatter::create('en', 99), intl_get_error_message()]);
attempt('constructor', fn() => new NumberFormatter('en', 99));
attempt('unconstructed', fn() => (new class extends NumberFormatter { function __construct() {} })->format(1));
?>
--EXPECT--
style 1: ["-1,234","1.234,5"]
style 2: ["-$1,234.00","1.234,50 €"]
style 3: ["-123,400%","123.450 %"]
style 4: ["-1.234E3","1,2345E3"]
style 5: ["minus one thousand two hundred thirty-four","ein­tausend­zwei­hundert­vier­und­dreißig Komma fünf"]
style 6: ["−1,234th","1.234."]
style 7: ["-21:-34","1.234"]
style 12: ["($1,234.00)","1.234,50 €"]
types: ["9.223.372.036.854.775.807","2","3","NaN"]
type: ValueError: NumberFormatter::format(): Argument #2 ($type) must be a NumberFormatter::TYPE_* constant
type: ValueError: NumberFormatter::format(): Argument #2 ($type) cannot be NumberFormatter::TYPE_CURRENCY constant, use NumberFormatter::formatCurrency() method instead
type: ValueError: numfmt_parse(): Argument #3 ($type) must be a NumberFormatter::TYPE_* constant
parse: [1234.5,1234,12,4]
unparsed: [false,9,"Number parsing failed: U_PARSE_ERROR","1",0]
attributes: [true,true,0.25,3,true,"minus ",true,",","minus 1’234,25"]
pattern: [true,"0.# kg;minus 0.# kg","1,3 kg","de_DE","de_DE","007"]
getAttribute: [false,"Error getting attribute value: U_UNSUPPORTED_ERROR"]
setAttribute: [false,"Error setting attribute value: U_UNSUPPORTED_ERROR"]
getTextAttribute: [false,"Error getting attribute value: U_UNSUPPORTED_ERROR"]
setTextAttribute: [false,"Error setting text attribute: U_UNSUPPORTED_ERROR"]
getSymbol: [false,"numfmt_get_symbol: invalid symbol value: U_ILLEGAL_ARGUMENT_ERROR"]
setSymbol: [false,"numfmt_set_symbol: invalid symbol value: U_ILLEGAL_ARGUMENT_ERROR"]
setPattern: [false,"Error setting pattern value: U_UNQUOTED_SPECIAL"]
getLocale: [false,"Error getting locale: U_ILLEGAL_ARGUMENT_ERROR"]
money: ["€1,234.57","¥6",9.5,"EUR",false,"Number parsing failed: U_PARSE_ERROR",false,"Number formatting failed: U_ILLEGAL_ARGUMENT_ERROR"]
nothing: [false,9]
style: [null,"numfmt_create: number formatter creation failed: U_UNSUPPORTED_ERROR"]
constructor: IntlException: Constructor failed
unconstructed: Error: Found unconstructed NumberFormatter
