--TEST--
Nodes are made, moved and removed, and lists follow
--FILE--
<?php
$document = new DOMDocument();
$document->loadXML('<list><item>a</item><item>b</item></list>');
$items = $document->getElementsByTagName('item');
$items[0]->before($document->createElement('item', 'c'), 'text & more');
$document->documentElement->append($items[0]);
$removed = $items[0];
$removed->remove();
echo count($items), ' ', $document->saveXML($document->documentElement), ' ', $removed->textContent, "\n";
foreach ([fn() => $items[0]->appendChild($document->documentElement), fn() => $items[0]->replaceChild($removed, $items[1])] as $change) {
    try {
        $change();
    } catch (DOMException $exception) {
        echo $exception->code, ' ', $exception->getMessage(), "\n";
    }
}
unset($document, $items);
echo $removed->ownerDocument->documentElement->nodeName, "\n";
?>
--EXPECT--
2 <list>text &amp; more<item>b</item><item>c</item></list> a
3 Hierarchy Request Error
8 Not Found Error
list
