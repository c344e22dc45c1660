--TEST--
The DOM additions of 8.3
--INI--
phorc.language=8.3
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
$document = new DOMDocument();
$document->loadXML('<r xmlns:n="urn:n" id="i" class="c d"><a x="1" n:y="2">t</a><a n:y="2" x="1">t</a><b/></r>');
$root = $document->documentElement;
[$a, $twin, $b] = iterator_to_array($root->childNodes);
$loose = $document->createElement('loose');
$xml = fn () => $document->saveXML($root);
show(fn () => [$root->id, $root->className, $a->id, $a->parentElement->tagName, $root->parentElement,
    $a->isConnected, $loose->isConnected, $document->isConnected]);
show(fn () => [$root->contains($a->firstChild), $a->contains($a), $a->contains($b), $a->contains(null),
    $a->getRootNode() === $document, $loose->getRootNode() === $loose]);
show(fn () => [$a->isEqualNode($twin), $a->isEqualNode($b),
    $a->isEqualNode(null), $document->isEqualNode(clone $document),
    $a->firstChild->isEqualNode(new DOMText('u'))]);
show($root->getAttributeNames(...), $a->getAttributeNames(...));
show_calls($b->toggleAttribute(...), ['on'], ['on', true], ['off', false], ['gone'], ['gone'], ['1']);
$b->id = 'x&y';
$b->className = 'k';
show(fn () => $b->insertAdjacentElement('BeforeBegin', $loose)->tagName,
    fn () => $b->insertAdjacentText('afterbegin', '<'), fn () => $b->insertAdjacentText('beforeend', '>'),
    fn () => $b->insertAdjacentText('afterend', 'z'),
    fn () => $b->insertAdjacentText('inside', ''),
    fn () => (new DOMElement('e'))->insertAdjacentElement('afterend', $a),
    fn () => $b->insertAdjacentElement('afterbegin', $root), $xml);
show(fn () => $root->replaceChildren('text', $b), $xml, fn () => $root->replaceChildren(1),
    fn () => $root->replaceChildren(), $xml);
--EXPECT--
["i","c d","","r",null,true,false,true]
[true,true,false,false,true,true]
[true,false,false,true,false]
["xmlns:n","id","class"]
["x","n:y"]
true
true
false
true
false
DOMException: Invalid Character Error
"loose"
null
null
null
DOMException: Syntax Error
null
DOMException: Hierarchy Request Error
"<r xmlns:n=\"urn:n\" id=\"i\" class=\"c d\"><a x=\"1\" n:y=\"2\">t</a><a n:y=\"2\" x=\"1\">t</a><loose/><b on=\"\" id=\"x&amp;y\" class=\"k\">&lt;&gt;</b>z</r>"
null
"<r xmlns:n=\"urn:n\" id=\"i\" class=\"c d\">text<b on=\"\" id=\"x&amp;y\" class=\"k\">&lt;&gt;</b></r>"
TypeError: DOMElement::replaceChildren(): Argument #1 must be of type DOMNode|string, int given
null
"<r xmlns:n=\"urn:n\" id=\"i\" class=\"c d\"/>"
