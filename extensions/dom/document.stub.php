<?php

/** @native */
class DOMDocument extends DOMNode implements DOMParentNode
{
    public ?DOMDocumentType $doctype;
    public DOMImplementation $implementation;
    public ?DOMElement $documentElement;
    public ?string $actualEncoding;
    public ?string $encoding;
    public ?string $xmlEncoding;
    public bool $standalone;
    public bool $xmlStandalone;
    public ?string $version;
    public ?string $xmlVersion;
    public bool $strictErrorChecking;
    public ?string $documentURI;
    public mixed $config;
    public bool $formatOutput;
    public bool $validateOnParse;
    public bool $resolveExternals;
    public bool $preserveWhiteSpace;
    public bool $recover;
    public bool $substituteEntities;
    public ?DOMElement $firstElementChild;
    public ?DOMElement $lastElementChild;
    public int $childElementCount;

    public function __construct(string $version = "1.0", string $encoding = "") {}

    public function createAttribute(string $localName) {}

    public function createAttributeNS(?string $namespace, string $qualifiedName) {}

    public function createCDATASection(string $data) {}

    /** @tentative-return-type */
    public function createComment(string $data): DOMComment {}

    /** @tentative-return-type */
    public function createDocumentFragment(): DOMDocumentFragment {}

    public function createElement(string $localName, string $value = "") {}

    public function createElementNS(?string $namespace, string $qualifiedName, string $value = "") {}

    public function createEntityReference(string $name) {}

    public function createProcessingInstruction(string $target, string $data = "") {}

    /** @tentative-return-type */
    public function createTextNode(string $data): DOMText {}

    /** @tentative-return-type */
    public function getElementById(string $elementId): ?DOMElement {}

    /** @tentative-return-type */
    public function getElementsByTagName(string $qualifiedName): DOMNodeList {}

    /** @tentative-return-type */
    public function getElementsByTagNameNS(?string $namespace, string $localName): DOMNodeList {}

    public function importNode(DOMNode $node, bool $deep = false) {}

    /** @before 8.3 */
    public function load(string $filename, int $options = 0) {}

    /**
     * @since 8.3
     * @tentative-return-type
     */
    public function load(string $filename, int $options = 0): bool {}

    /** @before 8.3 */
    public function loadXML(string $source, int $options = 0) {}

    /**
     * @since 8.3
     * @tentative-return-type
     */
    public function loadXML(string $source, int $options = 0): bool {}

    /** @tentative-return-type */
    public function normalizeDocument(): void {}

    /**
     * @before 8.4
     * @tentative-return-type
     */
    public function registerNodeClass(string $baseClass, ?string $extendedClass): bool {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function registerNodeClass(string $baseClass, ?string $extendedClass): true {}

    /** @tentative-return-type */
    public function save(string $filename, int $options = 0): int|false {}

    /** @before 8.3 */
    public function loadHTML(string $source, int $options = 0) {}

    /**
     * @since 8.3
     * @tentative-return-type
     */
    public function loadHTML(string $source, int $options = 0): bool {}

    /** @before 8.3 */
    public function loadHTMLFile(string $filename, int $options = 0) {}

    /**
     * @since 8.3
     * @tentative-return-type
     */
    public function loadHTMLFile(string $filename, int $options = 0): bool {}

    /** @tentative-return-type */
    public function saveHTML(?DOMNode $node = null): string|false {}

    /** @tentative-return-type */
    public function saveHTMLFile(string $filename): int|false {}

    /** @tentative-return-type */
    public function saveXML(?DOMNode $node = null, int $options = 0): string|false {}

    /** @tentative-return-type */
    public function schemaValidate(string $filename, int $flags = 0): bool {}

    /** @tentative-return-type */
    public function schemaValidateSource(string $source, int $flags = 0): bool {}

    /** @tentative-return-type */
    public function relaxNGValidate(string $filename): bool {}

    /** @tentative-return-type */
    public function relaxNGValidateSource(string $source): bool {}

    /** @tentative-return-type */
    public function validate(): bool {}

    /** @tentative-return-type */
    public function xinclude(int $options = 0): int|false {}

    public function adoptNode(DOMNode $node) {}

    public function append(...$nodes): void {}

    public function prepend(...$nodes): void {}

    /** @since 8.3 */
    public function replaceChildren(...$nodes): void {}
}
