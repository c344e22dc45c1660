<?php

/** @native */
class ArrayObject implements IteratorAggregate, ArrayAccess, Serializable, Countable
{
    public const STD_PROP_LIST = 1;
    public const ARRAY_AS_PROPS = 2;

    public function __construct(
        object|array $array = [],
        int $flags = 0,
        string $iteratorClass = ArrayIterator::class
    ) {}

    /** @tentative-return-type */
    public function offsetExists(mixed $key): bool {}

    /** @tentative-return-type */
    public function offsetGet(mixed $key): mixed {}

    /** @tentative-return-type */
    public function offsetSet(mixed $key, mixed $value): void {}

    /** @tentative-return-type */
    public function offsetUnset(mixed $key): void {}

    /** @tentative-return-type */
    public function append(mixed $value): void {}

    /** @tentative-return-type */
    public function getArrayCopy(): array {}

    /** @tentative-return-type */
    public function count(): int {}

    /** @tentative-return-type */
    public function getFlags(): int {}

    /** @tentative-return-type */
    public function setFlags(int $flags): void {}

    /**
     * @before 8.3
     * @tentative-return-type
     */
    public function asort(int $flags = SORT_REGULAR): bool {}

    /**
     * @since 8.3
     * @tentative-return-type
     */
    public function asort(int $flags = SORT_REGULAR): true {}

    /**
     * @before 8.3
     * @tentative-return-type
     */
    public function ksort(int $flags = SORT_REGULAR): bool {}

    /**
     * @since 8.3
     * @tentative-return-type
     */
    public function ksort(int $flags = SORT_REGULAR): true {}

    /**
     * @before 8.3
     * @tentative-return-type
     * @unresolved-callable
     */
    public function uasort(callable $callback): bool {}

    /**
     * @since 8.3
     * @tentative-return-type
     * @unresolved-callable
     */
    public function uasort(callable $callback): true {}

    /**
     * @before 8.3
     * @tentative-return-type
     * @unresolved-callable
     */
    public function uksort(callable $callback): bool {}

    /**
     * @since 8.3
     * @tentative-return-type
     * @unresolved-callable
     */
    public function uksort(callable $callback): true {}

    /**
     * @before 8.3
     * @tentative-return-type
     */
    public function natsort(): bool {}

    /**
     * @since 8.3
     * @tentative-return-type
     */
    public function natsort(): true {}

    /**
     * @before 8.3
     * @tentative-return-type
     */
    public function natcasesort(): bool {}

    /**
     * @since 8.3
     * @tentative-return-type
     */
    public function natcasesort(): true {}

    /** @tentative-return-type */
    public function unserialize(string $data): void {}

    /** @tentative-return-type */
    public function serialize(): string {}

    /** @tentative-return-type */
    public function __serialize(): array {}

    /** @tentative-return-type */
    public function __unserialize(array $data): void {}

    /** @tentative-return-type */
    public function getIterator(): Iterator {}

    /** @tentative-return-type */
    public function exchangeArray(object|array $array): array {}

    /** @tentative-return-type */
    public function setIteratorClass(string $iteratorClass): void {}

    /** @tentative-return-type */
    public function getIteratorClass(): string {}

    /** @tentative-return-type */
    public function __debugInfo(): array {}
}

/** @native */
class ArrayIterator implements SeekableIterator, ArrayAccess, Serializable, Countable
{
    public const STD_PROP_LIST = 1;
    public const ARRAY_AS_PROPS = 2;

    public function __construct(object|array $array = [], int $flags = 0) {}

    /**
     * @tentative-return-type
     * @alias ArrayObject::offsetExists
     */
    public function offsetExists(mixed $key): bool {}

    /**
     * @tentative-return-type
     * @alias ArrayObject::offsetGet
     */
    public function offsetGet(mixed $key): mixed {}

    /**
     * @tentative-return-type
     * @alias ArrayObject::offsetSet
     */
    public function offsetSet(mixed $key, mixed $value): void {}

    /**
     * @tentative-return-type
     * @alias ArrayObject::offsetUnset
     */
    public function offsetUnset(mixed $key): void {}

    /**
     * @tentative-return-type
     * @alias ArrayObject::append
     */
    public function append(mixed $value): void {}

    /**
     * @tentative-return-type
     * @alias ArrayObject::getArrayCopy
     */
    public function getArrayCopy(): array {}

    /**
     * @tentative-return-type
     * @alias ArrayObject::count
     */
    public function count(): int {}

    /**
     * @tentative-return-type
     * @alias ArrayObject::getFlags
     */
    public function getFlags(): int {}

    /**
     * @tentative-return-type
     * @alias ArrayObject::setFlags
     */
    public function setFlags(int $flags): void {}

    /**
     * @before 8.3
     * @tentative-return-type
     * @alias ArrayObject::asort
     */
    public function asort(int $flags = SORT_REGULAR): bool {}

    /**
     * @since 8.3
     * @tentative-return-type
     * @alias ArrayObject::asort
     */
    public function asort(int $flags = SORT_REGULAR): true {}

    /**
     * @before 8.3
     * @tentative-return-type
     * @alias ArrayObject::ksort
     */
    public function ksort(int $flags = SORT_REGULAR): bool {}

    /**
     * @since 8.3
     * @tentative-return-type
     * @alias ArrayObject::ksort
     */
    public function ksort(int $flags = SORT_REGULAR): true {}

    /**
     * @before 8.3
     * @tentative-return-type
     * @unresolved-callable
     * @alias ArrayObject::uasort
     */
    public function uasort(callable $callback): bool {}

    /**
     * @since 8.3
     * @tentative-return-type
     * @unresolved-callable
     * @alias ArrayObject::uasort
     */
    public function uasort(callable $callback): true {}

    /**
     * @before 8.3
     * @tentative-return-type
     * @unresolved-callable
     * @alias ArrayObject::uksort
     */
    public function uksort(callable $callback): bool {}

    /**
     * @since 8.3
     * @tentative-return-type
     * @unresolved-callable
     * @alias ArrayObject::uksort
     */
    public function uksort(callable $callback): true {}

    /**
     * @before 8.3
     * @tentative-return-type
     * @alias ArrayObject::natsort
     */
    public function natsort(): bool {}

    /**
     * @since 8.3
     * @tentative-return-type
     * @alias ArrayObject::natsort
     */
    public function natsort(): true {}

    /**
     * @before 8.3
     * @tentative-return-type
     * @alias ArrayObject::natcasesort
     */
    public function natcasesort(): bool {}

    /**
     * @since 8.3
     * @tentative-return-type
     * @alias ArrayObject::natcasesort
     */
    public function natcasesort(): true {}

    /**
     * @tentative-return-type
     * @alias ArrayObject::unserialize
     */
    public function unserialize(string $data): void {}

    /**
     * @tentative-return-type
     * @alias ArrayObject::serialize
     */
    public function serialize(): string {}

    /**
     * @tentative-return-type
     * @alias ArrayObject::__serialize
     */
    public function __serialize(): array {}

    /**
     * @tentative-return-type
     * @alias ArrayObject::__unserialize
     */
    public function __unserialize(array $data): void {}

    /** @tentative-return-type */
    public function rewind(): void {}

    /** @tentative-return-type */
    public function current(): mixed {}

    /** @tentative-return-type */
    public function key(): string|int|null {}

    /** @tentative-return-type */
    public function next(): void {}

    /** @tentative-return-type */
    public function valid(): bool {}

    /** @tentative-return-type */
    public function seek(int $offset): void {}

    /**
     * @tentative-return-type
     * @alias ArrayObject::__debugInfo
     */
    public function __debugInfo(): array {}
}

class RecursiveArrayIterator extends ArrayIterator implements RecursiveIterator
{
    public const CHILD_ARRAYS_ONLY = 4;

    /** @tentative-return-type */
    public function hasChildren(): bool {}

    /** @tentative-return-type */
    public function getChildren(): ?RecursiveArrayIterator {}
}
