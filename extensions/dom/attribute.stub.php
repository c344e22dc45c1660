<?php

/** @native */
class DOMAttr extends DOMNode
{
    public string $name;
    public bool $specified = true;
    public string $value;
    public ?DOMElement $ownerElement;
    public mixed $schemaTypeInfo = null;

    public function __construct(string $name, string $value = "") {}

    /** @tentative-return-type */
    public function isId(): bool {}
}
