<?php

/** @native */
class DOMElement extends DOMNode implements DOMParentNode, DOMChildNode
{
    public string $tagName;
    /** @since 8.3 */
    public string $className;
    /** @since 8.3 */
    public string $id;
    public mixed $schemaTypeInfo = null;
    public ?DOMElement $firstElementChild;
    public ?DOMElement $lastElementChild;
    public int $childElementCount;
    public ?DOMElement $previousElementSibling;
    public ?DOMElement $nextElementSibling;

    public function __construct(string $qualifiedName, ?string $value = null, string $namespace = "") {}

    /** @tentative-return-type */
    public function getAttribute(string $qualifiedName): string {}

    /** @tentative-return-type */
    public function getAttributeNS(?string $namespace, string $localName): string {}

    public function getAttributeNode(string $qualifiedName) {}

    public function getAttributeNodeNS(?string $namespace, string $localName) {}

    /** @tentative-return-type */
    public function getElementsByTagName(string $qualifiedName): DOMNodeList {}

    /** @tentative-return-type */
    public function getElementsByTagNameNS(?string $namespace, string $localName): DOMNodeList {}

    /** @tentative-return-type */
    public function hasAttribute(string $qualifiedName): bool {}

    /** @tentative-return-type */
    public function hasAttributeNS(?string $namespace, string $localName): bool {}

    /** @tentative-return-type */
    public function removeAttribute(string $qualifiedName): bool {}

    /** @tentative-return-type */
    public function removeAttributeNS(?string $namespace, string $localName): void {}

    public function removeAttributeNode(DOMAttr $attr) {}

    public function setAttribute(string $qualifiedName, string $value) {}

    /** @tentative-return-type */
    public function setAttributeNS(?string $namespace, string $qualifiedName, string $value): void {}

    public function setAttributeNode(DOMAttr $attr) {}

    public function setAttributeNodeNS(DOMAttr $attr) {}

    /** @tentative-return-type */
    public function setIdAttribute(string $qualifiedName, bool $isId): void {}

    /** @tentative-return-type */
    public function setIdAttributeNS(string $namespace, string $qualifiedName, bool $isId): void {}

    /** @tentative-return-type */
    public function setIdAttributeNode(DOMAttr $attr, bool $isId): void {}

    public function remove(): void {}

    public function before(...$nodes): void {}

    public function after(...$nodes): void {}

    public function replaceWith(...$nodes): void {}

    public function append(...$nodes): void {}

    public function prepend(...$nodes): void {}

    /** @since 8.3 */
    public function replaceChildren(...$nodes): void {}

    /** @since 8.3 */
    public function getAttributeNames(): array {}

    /** @since 8.3 */
    public function toggleAttribute(string $qualifiedName, ?bool $force = null): bool {}

    /** @since 8.3 */
    public function insertAdjacentElement(string $where, DOMElement $element): ?DOMElement {}

    /** @since 8.3 */
    public function insertAdjacentText(string $where, string $data): void {}
}
