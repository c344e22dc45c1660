--TEST--
grapheme_levenshtein() and the likely subtags of a locale
--INI--
phorc.language=8.5
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show_calls('grapheme_levenshtein', ['kitten', 'sitting'], ["e\u{301}", 'é'], ['', 'ab', 3], ['a', 'b', 1, 0]);
show(fn () => array_map(Locale::isRightToLeft(...), ['ar', 'en']), fn () => Locale::addLikelySubtags('en'),
    fn () => Locale::minimizeSubtags('en_Latn_US'));
--EXPECT--
3
0
6
ValueError: grapheme_levenshtein(): Argument #4 ($replacement_cost) must be greater than 0 and less than or equal to 1073741823
[true,false]
"en_Latn_US"
"en"
