<?php

/** @native @not-serializable */
class ReflectionExtension implements Reflector
{
    /** @read-only */
    public string $name;

    private function __clone(): void
    {
        throw new ReflectionException('Cannot clone object using __clone()');
    }

    public function __construct(string $name) {}

    public function __toString(): string {}

    /** @tentative-return-type */
    public function getName(): string {}

    /** @tentative-return-type */
    public function getVersion(): ?string {}

    /** @tentative-return-type */
    public function getFunctions(): array {}

    /** @tentative-return-type */
    public function getConstants(): array {}

    /** @tentative-return-type */
    public function getINIEntries(): array {}

    /** @tentative-return-type */
    public function getClasses(): array {}

    /** @tentative-return-type */
    public function getClassNames(): array {}

    /** @tentative-return-type */
    public function getDependencies(): array {}

    /** @tentative-return-type */
    public function info(): void {}

    /** @tentative-return-type */
    public function isPersistent(): bool {}

    /** @tentative-return-type */
    public function isTemporary(): bool {}
}

// No Zend extension can be loaded, so an object of this class never has a subject.
/** @not-serializable */
class ReflectionZendExtension implements Reflector
{
    /** @read-only */
    public string $name;

    private function __clone(): void
    {
        throw new ReflectionException('Cannot clone object using __clone()');
    }

    public function __construct(string $name)
    {
        throw new ReflectionException("Zend Extension \"$name\" does not exist");
    }

    public function __toString(): string
    {
        throw new Error('Internal error: Failed to retrieve the reflection object');
    }

    /** @tentative-return-type */
    public function getName(): string
    {
        throw new Error('Internal error: Failed to retrieve the reflection object');
    }

    /** @tentative-return-type */
    public function getVersion(): string
    {
        throw new Error('Internal error: Failed to retrieve the reflection object');
    }

    /** @tentative-return-type */
    public function getAuthor(): string
    {
        throw new Error('Internal error: Failed to retrieve the reflection object');
    }

    /** @tentative-return-type */
    public function getURL(): string
    {
        throw new Error('Internal error: Failed to retrieve the reflection object');
    }

    /** @tentative-return-type */
    public function getCopyright(): string
    {
        throw new Error('Internal error: Failed to retrieve the reflection object');
    }
}
