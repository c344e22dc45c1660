--TEST--
Compiled chr() and ord() raise the deprecations of PHP 8.5
--INI--
phorc.language=8.5
--FILE--
<?php
$count = 0;
set_error_handler(function () use (&$count) { $count++; });
function convert(int $code, string $text): string {
    chr($code);
    ord($text);
    return chr($code) . ord($text);
}
for ($i = 0; $i < 50; $i++) $last = convert(65 + $i % 2 * 256, $i % 2 ? 'ab' : 'a');
echo "$last $count\n";
?>
--EXPECT--
A97 100
