--TEST--
grapheme_str_split()
--INI--
phorc.language=8.4
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show_calls('grapheme_str_split', ["e\u{301}ab"], ['abc', 2], [''], ['a', 0]);
--EXPECT--
["é","a","b"]
["ab","c"]
[]
ValueError: grapheme_str_split(): Argument #2 ($length) must be greater than 0 and less than or equal to 1073741823
