--TEST--
mb_trim(), mb_ucfirst() and their kin
--INI--
phorc.language=8.4
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
foreach (['mb_trim', 'mb_ltrim', 'mb_rtrim'] as $trim) {
    show_calls($trim, ["\u{3000}\0 é\u{a0}\n"], ['éaébé', 'éb'], ['abc', 'a..c'], [' a ', ''], ['  '],
    [" \xff "], ["\0 \0a\0 ", null, 'UTF-16BE'], ['a', null, 'none']);
}
show_calls('mb_ucfirst', ['élan É'], ['ǆa'], ['ßa'], [''], ['a', 'none']);
show_calls('mb_lcfirst', ['ÉÉ'], ['1A'], ['']);
--EXPECT--
"é"
"a"
"b"
" a "
""
"?"
"\u0000a"
ValueError: mb_trim(): Argument #3 ($encoding) must be a valid encoding, "none" given
"é \n"
"aébé"
"bc"
" a "
""
"? "
"\u0000a\u0000 "
ValueError: mb_ltrim(): Argument #3 ($encoding) must be a valid encoding, "none" given
"　\u0000 é"
"éa"
"ab"
" a "
""
" ?"
"\u0000 \u0000a"
ValueError: mb_rtrim(): Argument #3 ($encoding) must be a valid encoding, "none" given
"Élan É"
"ǅa"
"Ssa"
""
ValueError: mb_ucfirst(): Argument #2 ($encoding) must be a valid encoding, "none" given
"éÉ"
"1A"
""
