<?php

/**
 * @native
 * @not-serializable
 */
class DOMXPath
{
    public DOMDocument $document;
    public bool $registerNodeNamespaces;

    public function __construct(DOMDocument $document, bool $registerNodeNS = true) {}

    /** @tentative-return-type */
    public function evaluate(
        string $expression,
        ?DOMNode $contextNode = null,
        bool $registerNodeNS = true,
    ): mixed {}

    /** @tentative-return-type */
    public function query(
        string $expression,
        ?DOMNode $contextNode = null,
        bool $registerNodeNS = true,
    ): mixed {}

    /** @tentative-return-type */
    public function registerNamespace(string $prefix, string $namespace): bool {}

    /** @tentative-return-type */
    public function registerPhpFunctions(array|string|null $restrict = null): void {}

    /** @since 8.4 */
    public static function quote(string $str): string {}
}
