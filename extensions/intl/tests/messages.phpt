--TEST--
MessageFormatter
--EXTENSIONS--
intl
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
function message(string $pattern, array $values, string $locale = 'en_US'): void {
    attempt($pattern, fn() => MessageFormatter::formatMessage($locale, $pattern, $values) ?: [strstr(intl_get_error_message(), ': U_', true)]);
}
message('{0} has {1, number, integer} of {2, number} ({3, number, percent})', ['Ann', '1234.9', 1234.5, 0.25]);
foreach ([0, 1, '2', 5.5] as $count) message('{n, plural, =0 {none} one {# file} few {# pliki} other {# files}}', ['n' => $count], 'pl');
message('{who, select, she {{n, selectordinal, one {#st} two {#nd} other {#th}}} other {x}}', ['who' => 'she', 'n' => 22]);
message('{a} {b} {c} {d} {missing}', ['a' => 12345, 'b' => 1.5, 'c' => true, 'd' => null, 'extra' => 1]);
message('{0, spellout} {0, ordinal} {1, number, currency} {2, choice, 0#no|1#yes}', [3, 4.5, 1]);
message("{0, date, long} {1, time, HH:mm} {2, date, yyyy} it''s '{'", [86400, new DateTime('2020-05-06 07:08 +02:00'), '1000000000']);
message('{0}', [new class { function __toString() { return 'text'; } }]);
message('{0}', [[1]]);
message('{0}', ["\xE9"]);
message('{0}', [-1 => 1]);
message('{0, date}', ['soon']);
message('{0} {0, number}', [1]);
message('{0, number} {0, date}', [1]);
message('{0, select, other {}} {0, number}', [1]);
foreach (['{n, plural, other {{n} x}}', '{n} {n, plural, other {#}}', '{n, number} {n, date}', '{n, number, integer} {n, number}', '{n, select, other {a}} {n, number}'] as $pattern) message($pattern, ['n' => 1234.5]);
message('{0, plural, other {{0} x}}', [1234]);
message('{0', []);
message('', []);
date_default_timezone_set('Asia/Tokyo');
attempt('zone', fn() => MessageFormatter::formatMessage('en', '{0,time,HH:mm}', [0]));
$formatter = new MessageFormatter('de', '{0, number} von {1}');
attempt('object', fn() => [$formatter->format([1234.5, 'x']), $formatter->parse('1.234,5 von y'), $formatter->getLocale(), (clone $formatter)->format([1, 2]), MessageFormatter::parseMessage('en', '{0, number, integer}!', '12!')]);
attempt('unparsed', fn() => [$formatter->parse('x'), $formatter->getErrorCode(), $formatter->getErrorMessage()]);
attempt('pattern', fn() => [$formatter->setPattern('{a}!'), msgfmt_format($formatter, ['a' => 'b']), $formatter->setPattern('{'), $formatter->getErrorMessage(), $formatter->getPattern()]);
attempt('constructor', fn() => new MessageFormatter('en', 'a {0, plural}'));
attempt('empty', fn() => new MessageFormatter('en', ''));
attempt('unconstructed', fn() => (new class extends MessageFormatter { function __construct() {} })->format([]));
?>
--EXPECT--
{0} has {1, number, integer} of {2, number} ({3, number, percent}): "Ann has 1,234 of 1,234.5 (25%)"
{n, plural, =0 {none} one {# file} few {# pliki} other {# files}}: "none"
{n, plural, =0 {none} one {# file} few {# pliki} other {# files}}: "1 file"
{n, plural, =0 {none} one {# file} few {# pliki} other {# files}}: "2 pliki"
{n, plural, =0 {none} one {# file} few {# pliki} other {# files}}: "5,5 files"
{who, select, she {{n, selectordinal, one {#st} two {#nd} other {#th}}} other {x}}: "22nd"
{a} {b} {c} {d} {missing}: "12345 1.5 1  {missing}"
{0, spellout} {0, ordinal} {1, number, currency} {2, choice, 0#no|1#yes}: "three 3rd $4.50 yes"
{0, date, long} {1, time, HH:mm} {2, date, yyyy} it''s '{': "January 2, 1970  05:08  2001 it's {"
{0}: "text"
{0}: "Array"
  [2] Array to string conversion
{0}: ["Invalid UTF-8 data in string argument: '�'"]
{0}: ["Found negative or too large array key"]
{0, date}: ["The argument for key '0' cannot be used as a date or time"]
{0} {0, number}: ["Creating message formatter failed"]
{0, number} {0, date}: ["Creating message formatter failed"]
{0, select, other {}} {0, number}: ["Creating message formatter failed"]
{n, plural, other {{n} x}}: ["Inconsistent types declared for an argument"]
{n} {n, plural, other {#}}: ["Inconsistent types declared for an argument"]
{n, number} {n, date}: ["Inconsistent types declared for an argument"]
{n, number, integer} {n, number}: "1,234 1,234.5"
{n, select, other {a}} {n, number}: ["Inconsistent types declared for an argument"]
{0, plural, other {{0} x}}: ["Creating message formatter failed"]
{0: ["Creating message formatter failed"]
: ["Creating message formatter failed"]
zone: "09:00"
object: ["1.234,5 von x",[1234.5,"y"],"de","1 von 2",[12]]
unparsed: [false,6,"Parsing failed: U_MESSAGE_PARSE_ERROR"]
pattern: [true,"b!",false,"Error setting symbol value: U_UNMATCHED_BRACES","{a}!"]
constructor: IntlException: pattern syntax error (parse error at offset 3, after "a {", before or at "0, plural}"): U_PATTERN_SYNTAX_ERROR
empty: IntlException: msgfmt_create: message formatter creation failed: U_ILLEGAL_ARGUMENT_ERROR
unconstructed: Error: Found unconstructed MessageFormatter
