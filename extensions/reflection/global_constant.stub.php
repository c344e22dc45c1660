<?php

/** @native @not-serializable @strict-properties @since 8.4 */
class ReflectionConstant implements Reflector
{
    /** @read-only */
    public string $name;

    public function __construct(string $name) {}

    public function getName(): string {}

    public function getNamespaceName(): string {}

    public function getShortName(): string {}

    public function getValue(): mixed {}

    public function isDeprecated(): bool {}

    /** @since 8.5 */
    public function getFileName(): string|false {}

    /** @since 8.5 */
    public function getExtension(): ?ReflectionExtension {}

    /** @since 8.5 */
    public function getExtensionName(): string|false {}

    public function __toString(): string {}

    /** @since 8.5 */
    public function getAttributes(?string $name = null, int $flags = 0): array {}
}
