<?php

/**
 * @native
 * @strict-properties
 * @not-serializable
 */
final class FFI
{
    public const __BIGGEST_ALIGNMENT__ = 16;

    public static function cdef(string $code = "", ?string $lib = null): FFI {}

    public static function load(string $filename): ?FFI {}

    public static function scope(string $name): FFI {}

    /** @optional-object */
    public static function new(FFI\CType|string $type, bool $owned = true, bool $persistent = false): ?FFI\CData {}

    /** @prefer-ref $ptr */
    public static function free(FFI\CData &$ptr): void {}

    /**
     * @optional-object
     * @prefer-ref $ptr
     */
    public static function cast(FFI\CType|string $type, &$ptr): ?FFI\CData {}

    /** @optional-object */
    public static function type(string $type): ?FFI\CType {}

    /** @prefer-ref $ptr */
    public static function typeof(FFI\CData &$ptr): FFI\CType {}

    public static function arrayType(FFI\CType $type, array $dimensions): FFI\CType {}

    /** @prefer-ref $ptr */
    public static function addr(FFI\CData &$ptr): FFI\CData {}

    /**
     * @checks-objects
     * @prefer-ref $ptr
     */
    public static function sizeof(FFI\CData|FFI\CType &$ptr): int {}

    /**
     * @checks-objects
     * @prefer-ref $ptr
     */
    public static function alignof(FFI\CData|FFI\CType &$ptr): int {}

    /**
     * @prefer-ref $to
     * @prefer-ref $from
     */
    public static function memcpy(FFI\CData &$to, &$from, int $size): void {}

    /**
     * @prefer-ref $ptr1
     * @prefer-ref $ptr2
     */
    public static function memcmp(&$ptr1, &$ptr2, int $size): int {}

    /** @prefer-ref $ptr */
    public static function memset(FFI\CData &$ptr, int $value, int $size): void {}

    /** @prefer-ref $ptr */
    public static function string(FFI\CData &$ptr, ?int $size = null): string {}

    /** @prefer-ref $ptr */
    public static function isNull(FFI\CData &$ptr): bool {}
}

/**
 * The model of the methods that call C functions.
 * @hidden
 * @named-variadic
 */
function call_c_function(mixed ...$arguments) {}

/**
 * The model of the method that calls a function pointer.
 * @hidden
 * @named-variadic
 */
function call_c_pointer(mixed ...$arguments) {}
