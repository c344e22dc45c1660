<?php

#[Attribute(Attribute::TARGET_CLASS)]
final class Attribute
{
    public const TARGET_CLASS = 1;
    public const TARGET_FUNCTION = 2;
    public const TARGET_METHOD = 4;
    public const TARGET_PROPERTY = 8;
    public const TARGET_CLASS_CONSTANT = 16;
    public const TARGET_PARAMETER = 32;
    /** @since 8.5 */
    public const TARGET_CONSTANT = 64;
    /** @before 8.5 */
    public const TARGET_ALL = 63;
    /** @since 8.5 */
    public const TARGET_ALL = 127;
    /** @before 8.5 */
    public const IS_REPEATABLE = 64;
    /** @since 8.5 */
    public const IS_REPEATABLE = 128;

    public int $flags;

    public function __construct(int $flags = Attribute::TARGET_ALL) {}
}

#[Attribute(Attribute::TARGET_METHOD)]
final class ReturnTypeWillChange
{
    public function __construct()
    {
        return;
    }
}

#[Attribute(Attribute::TARGET_CLASS)]
final class AllowDynamicProperties
{
    public function __construct()
    {
        return;
    }
}

/** @strict-properties */
#[Attribute(Attribute::TARGET_PARAMETER)]
final class SensitiveParameter
{
    public function __construct()
    {
        return;
    }
}

/**
 * @native
 * @strict-properties
 * @not-serializable
 */
final class SensitiveParameterValue
{
    private readonly mixed $value;

    public function __construct(mixed $value) {}

    public function getValue(): mixed {}

    public function __debugInfo(): array {}
}

/** @strict-properties @since 8.3 @before 8.5 */
#[Attribute(Attribute::TARGET_METHOD)]
final class Override
{
    public function __construct()
    {
        return;
    }
}

/** @strict-properties @since 8.5 */
#[Attribute(Attribute::TARGET_METHOD | Attribute::TARGET_PROPERTY)]
final class Override
{
    public function __construct()
    {
        return;
    }
}

/** @strict-properties @since 8.4 @before 8.5 */
#[Attribute(Attribute::TARGET_METHOD | Attribute::TARGET_FUNCTION | Attribute::TARGET_CLASS_CONSTANT)]
final class Deprecated
{
    public readonly ?string $message;
    public readonly ?string $since;

    public function __construct(?string $message = null, ?string $since = null) {}
}

/** @strict-properties @since 8.5 */
#[Attribute(Attribute::TARGET_ALL & ~Attribute::TARGET_PROPERTY & ~Attribute::TARGET_PARAMETER)]
final class Deprecated
{
    public readonly ?string $message;
    public readonly ?string $since;

    public function __construct(?string $message = null, ?string $since = null) {}
}

/** @strict-properties @since 8.5 */
#[Attribute(Attribute::TARGET_METHOD | Attribute::TARGET_FUNCTION)]
final class NoDiscard
{
    public readonly ?string $message;

    public function __construct(?string $message = null) {}
}

/** @strict-properties @since 8.5 */
#[Attribute(Attribute::TARGET_ALL)]
final class DelayedTargetValidation {}
