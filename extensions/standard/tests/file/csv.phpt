--TEST--
CSV fields survive a round trip, and odd lines read as in PHP
--FILE--
<?php
$stream = fopen('php://memory', 'w+');
fputcsv($stream, ['plain', 'a "quote"', "two\nlines", '', 1.5]);
fwrite($stream, "\r\n  \"x\"y, z \r\n\"open");
rewind($stream);
while ($row = fgetcsv($stream)) echo implode('|', array_map(fn($field) => var_export($field, true), $row)), "\n";
?>
--EXPECT--
'plain'|'a "quote"'|'two
lines'|''|'1.5'
NULL
'xy'|' z '
'open'
