<?php

/** @native */
class DOMCharacterData extends DOMNode implements DOMChildNode
{
    public string $data;
    public int $length;
    public ?DOMElement $previousElementSibling;
    public ?DOMElement $nextElementSibling;

    /**
     * @before 8.3
     * @tentative-return-type
     */
    public function appendData(string $data): bool {}

    /**
     * @since 8.3
     * @tentative-return-type
     */
    public function appendData(string $data): true {}

    public function substringData(int $offset, int $count) {}

    /** @tentative-return-type */
    public function insertData(int $offset, string $data): bool {}

    /** @tentative-return-type */
    public function deleteData(int $offset, int $count): bool {}

    /** @tentative-return-type */
    public function replaceData(int $offset, int $count, string $data): bool {}

    public function replaceWith(...$nodes): void {}

    public function remove(): void {}

    public function before(...$nodes): void {}

    public function after(...$nodes): void {}
}

/** @native */
class DOMText extends DOMCharacterData
{
    public string $wholeText;

    public function __construct(string $data = "") {}

    /** @tentative-return-type */
    public function isWhitespaceInElementContent(): bool {}

    /**
     * @tentative-return-type
     * @alias DOMText::isWhitespaceInElementContent
     */
    public function isElementContentWhitespace(): bool {}

    public function splitText(int $offset) {}
}

class DOMComment extends DOMCharacterData
{
    public function __construct(string $data = "") {}
}

class DOMCdataSection extends DOMText
{
    public function __construct(string $data) {}
}

/** @native */
class DOMProcessingInstruction extends DOMNode
{
    public string $target;
    public string $data;

    public function __construct(string $name, string $value = "") {}
}
