<?php

/** @native */
class DOMDocumentFragment extends DOMNode implements DOMParentNode
{
    public ?DOMElement $firstElementChild;
    public ?DOMElement $lastElementChild;
    public int $childElementCount;

    public function __construct() {}

    /** @tentative-return-type */
    public function appendXML(string $data): bool {}

    public function append(...$nodes): void {}

    public function prepend(...$nodes): void {}

    /** @since 8.3 */
    public function replaceChildren(...$nodes): void {}
}
