<?php

/** @native */
class DOMNode
{
    /** @since 8.4 */
    public const DOCUMENT_POSITION_DISCONNECTED = 1;
    /** @since 8.4 */
    public const DOCUMENT_POSITION_PRECEDING = 2;
    /** @since 8.4 */
    public const DOCUMENT_POSITION_FOLLOWING = 4;
    /** @since 8.4 */
    public const DOCUMENT_POSITION_CONTAINS = 8;
    /** @since 8.4 */
    public const DOCUMENT_POSITION_CONTAINED_BY = 16;
    /** @since 8.4 */
    public const DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC = 32;

    public string $nodeName;
    public ?string $nodeValue;
    public int $nodeType;
    public ?DOMNode $parentNode;
    /** @since 8.3 */
    public ?DOMElement $parentElement;
    public DOMNodeList $childNodes;
    public ?DOMNode $firstChild;
    public ?DOMNode $lastChild;
    public ?DOMNode $previousSibling;
    public ?DOMNode $nextSibling;
    public ?DOMNamedNodeMap $attributes;
    /** @since 8.3 */
    public bool $isConnected;
    public ?DOMDocument $ownerDocument;
    public ?string $namespaceURI;
    public string $prefix;
    public ?string $localName;
    public ?string $baseURI;
    public string $textContent;

    public function __sleep(): array {}

    public function __wakeup(): void {}

    public function appendChild(DOMNode $node) {}

    /** @tentative-return-type */
    public function C14N(
        bool $exclusive = false,
        bool $withComments = false,
        ?array $xpath = null,
        ?array $nsPrefixes = null,
    ): string|false {}

    /** @tentative-return-type */
    public function C14NFile(
        string $uri,
        bool $exclusive = false,
        bool $withComments = false,
        ?array $xpath = null,
        ?array $nsPrefixes = null,
    ): int|false {}

    public function cloneNode(bool $deep = false) {}

    /** @tentative-return-type */
    public function getLineNo(): int {}

    /** @tentative-return-type */
    public function getNodePath(): ?string {}

    /** @tentative-return-type */
    public function hasAttributes(): bool {}

    /** @tentative-return-type */
    public function hasChildNodes(): bool {}

    public function insertBefore(DOMNode $node, ?DOMNode $child = null) {}

    /** @tentative-return-type */
    public function isDefaultNamespace(string $namespace): bool {}

    /** @tentative-return-type */
    public function isSameNode(DOMNode $otherNode): bool {}

    /** @tentative-return-type */
    public function isSupported(string $feature, string $version): bool {}

    /** @tentative-return-type */
    public function lookupNamespaceURI(?string $prefix): ?string {}

    /** @tentative-return-type */
    public function lookupPrefix(string $namespace): ?string {}

    /** @tentative-return-type */
    public function normalize(): void {}

    public function removeChild(DOMNode $child) {}

    public function replaceChild(DOMNode $node, DOMNode $child) {}

    /** @since 8.3 */
    public function isEqualNode(?DOMNode $otherNode): bool {}

    /** @since 8.3 */
    public function contains(DOMNode|DOMNameSpaceNode|null $other): bool {}

    /** @since 8.3 */
    public function getRootNode(?array $options = null): DOMNode {}

    /** @since 8.4 */
    public function compareDocumentPosition(DOMNode $other): int {}
}
