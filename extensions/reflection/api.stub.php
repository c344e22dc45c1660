<?php

class ReflectionException extends Exception {}

class Reflection
{
    /** @tentative-return-type */
    public static function getModifierNames(int $modifiers): array {}
}

interface Reflector extends Stringable {}

/** @native @not-serializable @strict-properties */
final class ReflectionReference
{
    public static function fromArrayElement(array $array, string|int $key): ?ReflectionReference {}

    public function getId(): string {}

    private function __clone(): void
    {
        throw new ReflectionException('Cannot clone object using __clone()');
    }

    private function __construct()
    {
        throw new ReflectionException(
            'Cannot directly instantiate ReflectionReference. Use ReflectionReference::fromArrayElement() instead'
        );
    }
}
