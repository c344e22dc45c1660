--TEST--
Namespaces are declared where they are needed, and reserved prefixes are refused
--FILE--
<?php
$document = new DOMDocument();
$root = $document->appendChild($document->createElementNS('urn:a', 'a:root'));
$root->appendChild($document->createElementNS('urn:a', 'a:child'))->setAttributeNS('urn:b', 'b:name', 'value');
echo $document->createAttributeNS('urn:c', 'plain')->namespaceURI, "\n", $document->saveXML($root), "\n";
foreach ([fn() => $root->setAttributeNS('urn:d', 'xml:id', ''), fn() => $root->setAttributeNS('urn:d', 'xmlns:d', ''),
    fn() => $document->createElementNS(null, '')] as $change) {
    try {
        $change();
    } catch (DOMException $exception) {
        echo $exception->getMessage(), "\n";
    }
}
?>
--EXPECT--
urn:c
<a:root xmlns:a="urn:a" xmlns="urn:c"><a:child xmlns:b="urn:b" b:name="value"/></a:root>
Namespace Error
Namespace Error
Namespace Error
