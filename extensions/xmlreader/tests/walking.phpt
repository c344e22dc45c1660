--TEST--
A reader walks, skips and expands
--FILE--
<?php
$reader = XMLReader::XML('<r><a n="1">x<b/></a><a n="2">y</a></r>');
while ($reader->read() && $reader->name !== 'a');
do {
    echo $reader->depth, ' ', $reader->getAttribute('n'), ' ', $reader->readInnerXml(), ' ', $reader->expand()->textContent, "\n";
} while ($reader->next('a'));
var_dump($reader->read(), $reader->nodeType);
?>
--EXPECT--
1 1 x<b/> x
1 2 y y
bool(false)
int(0)
