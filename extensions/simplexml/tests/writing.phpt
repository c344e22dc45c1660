--TEST--
Writes add and replace nodes, and DOM sees them
--FILE--
<?php
$xml = new SimpleXMLElement('<r><e>1</e></r>');
$xml->e[] = '<2>';
$xml->e[] = '';
$xml->a->b['c'] = '"';
$xml->addChild('p:f', 'x', 'urn:p');
unset($xml->e[0]);
$element = dom_import_simplexml($xml);
echo $element->ownerDocument->saveXML($element), "\n";
try {
    $xml->attributes()[] = 'x';
} catch (Error $error) {
    echo $error::class, ': ', $error->getMessage(), "\n";
}
?>
--EXPECT--
<r><e>&lt;2&gt;</e><e></e><a><b c="&quot;"/></a><p:f xmlns:p="urn:p">x</p:f></r>
Error: Cannot append to an attribute list
