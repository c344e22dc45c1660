--TEST--
A writer indents and escapes, and refuses bad names
--FILE--
<?php
$writer = new XMLWriter();
$writer->openMemory();
$writer->setIndent(true);
$writer->startDocument('1.0', 'UTF-8');
$writer->startElementNs('p', 'root', 'urn:p');
xmlwriter_write_attribute($writer, 'a', '"<');
$writer->writeElement('b', 'x & y');
$writer->writeElement('empty');
try {
    $writer->startElement('not valid');
} catch (ValueError $error) {
    echo $error->getMessage(), "\n";
}
$writer->endDocument();
echo $writer->outputMemory();
?>
--EXPECT--
XMLWriter::startElement(): Argument #2 must be a valid element name, "not valid" given
<?xml version="1.0" encoding="UTF-8"?>
<p:root a="&quot;&lt;" xmlns:p="urn:p">
 <b>x &amp; y</b>
 <empty/>
</p:root>
