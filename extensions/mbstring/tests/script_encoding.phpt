--TEST--
A script is converted to an internal encoding whose second bytes can be backslashes
--INI--
zend.multibyte=1
zend.script_encoding=UTF-8
internal_encoding=SJIS
--FILE--
<?php
$name = 'x';
echo bin2hex('ソ'), ' ', bin2hex("ソn"), ' ', bin2hex("ボ$name"), "\n";
echo trim(substr(file_get_contents(__FILE__), __COMPILER_HALT_OFFSET__)), "\n";
__halt_compiler();data
--EXPECT--
835c 835c6e 837b78
data
