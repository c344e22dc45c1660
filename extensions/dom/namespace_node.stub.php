<?php

/** @native */
class DOMNameSpaceNode
{
    public string $nodeName;
    public ?string $nodeValue;
    public int $nodeType;
    public string $prefix;
    public ?string $localName;
    public ?string $namespaceURI;
    public ?DOMDocument $ownerDocument;
    public ?DOMNode $parentNode;

    public function __sleep(): array {}

    public function __wakeup(): void {}
}
