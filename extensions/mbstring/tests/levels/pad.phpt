--TEST--
mb_str_pad(), the final sigma and negative widths
--INI--
phorc.language=8.3
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show_calls('mb_str_pad', ['é', 4, 'àb'], ['é', 4, 'àb', STR_PAD_LEFT], ['é', 6, 'àb', STR_PAD_BOTH], ['é', -1],
    ['é', 3, '-', STR_PAD_RIGHT, '8bit'], ['a', 0, ''], ['a', 3, ' ', 9], ['a', 3, ' ', 1, 'none'],
    ['a', PHP_INT_MAX, 'é']);
show(fn () => mb_strtolower("ΟΔΟΣ Σ ΑΣΑ ΑΣ'Α Α'Σ."), fn () => mb_convert_case('ΟΔΟΣ', MB_CASE_TITLE),
    fn () => mb_convert_case('ΟΔΟΣ', MB_CASE_LOWER_SIMPLE), fn () => mb_strimwidth('abcd', 0, -1));
--EXPECT--
"éàbà"
"àbàé"
"àbéàbà"
"é"
"é-"
"a"
ValueError: mb_str_pad(): Argument #4 ($pad_type) must be STR_PAD_LEFT, STR_PAD_RIGHT, or STR_PAD_BOTH
ValueError: mb_str_pad(): Argument #5 ($encoding) must be a valid encoding, "none" given
Error: String size overflow
"οδος σ ασα ασ'α α'ς."
"Οδος"
"οδοσ"
Deprecated: mb_strimwidth(): passing a negative integer to argument #3 ($width) is deprecated
"abc"
