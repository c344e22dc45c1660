<?php

/** @native @not-serializable @strict-properties */
class ReflectionAttribute implements Reflector
{
    public const IS_INSTANCEOF = 2;

    /** @read-only @since 8.4 */
    public string $name;

    public function getName(): string {}

    public function getTarget(): int {}

    public function isRepeated(): bool {}

    public function getArguments(): array {}

    public function newInstance(): object {}

    public function __toString(): string {}

    private function __clone(): void
    {
        throw new ReflectionException('Cannot clone object using __clone()');
    }

    private function __construct()
    {
        throw new ReflectionException('Cannot directly instantiate ReflectionAttribute');
    }
}
