<?php

class DOMImplementation
{
    /**
     * @tentative-return-type
     * @before 8.4
     */
    public function getFeature(string $feature, string $version): never {}

    /** @tentative-return-type */
    public function hasFeature(string $feature, string $version): bool {}

    public function createDocumentType(string $qualifiedName, string $publicId = "", string $systemId = "") {}

    /** @before 8.4 */
    public function createDocument(
        ?string $namespace = null,
        string $qualifiedName = "",
        ?DOMDocumentType $doctype = null,
    ) {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function createDocument(
        ?string $namespace = null,
        string $qualifiedName = "",
        ?DOMDocumentType $doctype = null,
    ): DOMDocument {}
}
