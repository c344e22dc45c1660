<?php

class DOMImplementation
{
    /** @tentative-return-type */
    public function getFeature(string $feature, string $version): never {}

    /** @tentative-return-type */
    public function hasFeature(string $feature, string $version): bool {}

    public function createDocumentType(string $qualifiedName, string $publicId = "", string $systemId = "") {}

    public function createDocument(
        ?string $namespace = null,
        string $qualifiedName = "",
        ?DOMDocumentType $doctype = null,
    ) {}
}
