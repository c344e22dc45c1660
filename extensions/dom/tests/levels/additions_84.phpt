--TEST--
The DOM additions of 8.4
--INI--
phorc.language=8.4
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
$document = new DOMDocument();
$document->loadXML('<r x="1" y="2"><a><c/></a><b/></r>');
$root = $document->documentElement;
[$a, $b] = iterator_to_array($root->childNodes);
[$x, $y] = iterator_to_array($root->attributes, false);
foreach ([[$a, $a], [$a, $b], [$b, $a->firstChild], [$root, $b], [$b, $document], [$x, $y], [$y, $x],
    [$root, $x], [$x, $root], [$x, $a], [$a, $y]] as [$one, $other]) {
    echo $one->compareDocumentPosition($other), ' ';
}
show(fn () => $a->compareDocumentPosition(new DOMText()) & ~6);
show_calls(DOMXPath::quote(...), ['a'], ["it's"], ['"a" it\'s "b"'], ['']);
--EXPECT--
0 4 2 20 10 36 34 20 10 4 2 33
"'a'"
"\"it's\""
"concat('\"a\" it',\"'s \",'\"b\"')"
"''"
