<?php

/** @native @not-serializable */
class ReflectionProperty implements Reflector
{
    public const IS_STATIC = 16;
    public const IS_READONLY = 128;
    public const IS_PUBLIC = 1;
    public const IS_PROTECTED = 2;
    public const IS_PRIVATE = 4;
    /** @since 8.4 */
    public const IS_ABSTRACT = 64;
    /** @since 8.4 */
    public const IS_PROTECTED_SET = 2048;
    /** @since 8.4 */
    public const IS_PRIVATE_SET = 4096;
    /** @since 8.4 */
    public const IS_VIRTUAL = 512;
    /** @since 8.4 */
    public const IS_FINAL = 32;

    /** @read-only */
    public string $name;
    /** @read-only */
    public string $class;

    private function __clone(): void
    {
        throw new ReflectionException('Cannot clone object using __clone()');
    }

    public function __construct(object|string $class, string $property) {}

    public function __toString(): string {}

    /** @tentative-return-type */
    public function getName(): string {}

    /** @tentative-return-type */
    public function getValue(?object $object = null): mixed {}

    /** @tentative-return-type */
    public function setValue(mixed $objectOrValue, mixed $value = UNKNOWN): void {}

    /** @tentative-return-type */
    public function isInitialized(?object $object = null): bool {}

    /** @tentative-return-type */
    public function isPublic(): bool {}

    /** @tentative-return-type */
    public function isPrivate(): bool {}

    /** @tentative-return-type */
    public function isProtected(): bool {}

    /** @tentative-return-type */
    public function isStatic(): bool {}

    public function isReadOnly(): bool {}

    /** @tentative-return-type */
    public function isDefault(): bool {}

    public function isPromoted(): bool {}

    /** @tentative-return-type */
    public function getModifiers(): int {}

    /** @tentative-return-type */
    public function getDeclaringClass(): ReflectionClass {}

    /** @tentative-return-type */
    public function getDocComment(): string|false {}

    /** @tentative-return-type @deprecated 8.5 as it has no effect since PHP 8.1 */
    public function setAccessible(bool $accessible): void
    {
        return;
    }

    /** @tentative-return-type */
    public function getType(): ?ReflectionType {}

    /** @tentative-return-type */
    public function hasType(): bool {}

    public function hasDefaultValue(): bool {}

    /** @tentative-return-type */
    public function getDefaultValue(): mixed {}

    public function getAttributes(?string $name = null, int $flags = 0): array {}

    /** @since 8.4 */
    public function getRawValue(object $object): mixed {}

    /** @since 8.4 */
    public function setRawValue(object $object, mixed $value): void {}

    /** @since 8.4 */
    public function setRawValueWithoutLazyInitialization(object $object, mixed $value): void {}

    /** @since 8.4 */
    public function skipLazyInitialization(object $object): void {}

    /** @since 8.4 */
    public function isLazy(object $object): bool {}

    /** @since 8.4 */
    public function isPrivateSet(): bool {}

    /** @since 8.4 */
    public function isProtectedSet(): bool {}

    /** @since 8.4 */
    public function isDynamic(): bool {}

    /** @since 8.4 */
    public function isAbstract(): bool {}

    /** @since 8.4 */
    public function isVirtual(): bool {}

    /** @since 8.4 */
    public function isFinal(): bool {}

    /** @since 8.4 */
    public function getSettableType(): ?ReflectionType {}

    /** @since 8.4 */
    public function hasHooks(): bool {}

    /** @since 8.4 */
    public function getHooks(): array {}

    /** @since 8.4 */
    public function hasHook(PropertyHookType $type): bool {}

    /** @since 8.4 */
    public function getHook(PropertyHookType $type): ?ReflectionMethod {}

    /** @since 8.5 */
    public function getMangledName(): string {}
}

/** @since 8.4 */
enum PropertyHookType: string
{
    case Get = 'get';
    case Set = 'set';
}
