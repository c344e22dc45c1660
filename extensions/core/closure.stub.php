<?php

/**
 * @native
 * @strict-properties
 * @not-serializable
 */
final class Closure
{
    private function __construct() {}

    public static function bind(Closure $closure, ?object $newThis, object|string|null $newScope = 'static'): ?Closure {}

    public function bindTo(?object $newThis, object|string|null $newScope = 'static'): ?Closure {}

    /** @named-variadic */
    public function call(object $newThis, mixed ...$args): mixed {}

    /** @unresolved-callable */
    public static function fromCallable(callable $callback): Closure {}

    /** @since 8.5 */
    public static function getCurrent(): Closure {}
}
