<?php

/** @native */
abstract class SplHeap implements Iterator, Countable
{
    /** @tentative-return-type */
    public function extract(): mixed {}

    /**
     * @before 8.4
     * @tentative-return-type
     */
    public function insert(mixed $value): bool {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function insert(mixed $value): true {}

    /** @tentative-return-type */
    public function top(): mixed {}

    /** @tentative-return-type */
    public function count(): int {}

    /** @tentative-return-type */
    public function isEmpty(): bool {}

    /** @tentative-return-type */
    public function rewind(): void {}

    /** @tentative-return-type */
    public function current(): mixed {}

    /** @tentative-return-type */
    public function key(): int {}

    /** @tentative-return-type */
    public function next(): void {}

    /** @tentative-return-type */
    public function valid(): bool {}

    /**
     * @before 8.4
     * @tentative-return-type
     */
    public function recoverFromCorruption(): bool {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function recoverFromCorruption(): true {}

    /** @tentative-return-type */
    abstract protected function compare(mixed $value1, mixed $value2): int;

    /** @tentative-return-type */
    public function isCorrupted(): bool {}

    /** @tentative-return-type */
    public function __debugInfo(): array {}

    /**
     * @since 8.5
     * @tentative-return-type
     */
    public function __serialize(): array {}

    /**
     * @since 8.5
     * @tentative-return-type
     */
    public function __unserialize(array $data): void {}
}

class SplMinHeap extends SplHeap
{
    /** @tentative-return-type */
    protected function compare(mixed $value1, mixed $value2): int {}
}

class SplMaxHeap extends SplHeap
{
    /** @tentative-return-type */
    protected function compare(mixed $value1, mixed $value2): int {}
}

/** @native */
class SplPriorityQueue implements Iterator, Countable
{
    public const EXTR_BOTH = 3;
    public const EXTR_PRIORITY = 2;
    public const EXTR_DATA = 1;

    /**
     * @tentative-return-type
     * @alias SplMaxHeap::compare
     */
    public function compare(mixed $priority1, mixed $priority2): int {}

    /** @before 8.4 */
    public function insert(mixed $value, mixed $priority) {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function insert(mixed $value, mixed $priority): true {}

    /** @tentative-return-type */
    public function setExtractFlags(int $flags): int {}

    /**
     * @tentative-return-type
     * @alias SplHeap::top
     */
    public function top(): mixed {}

    /**
     * @tentative-return-type
     * @alias SplHeap::extract
     */
    public function extract(): mixed {}

    /**
     * @tentative-return-type
     * @alias SplHeap::count
     */
    public function count(): int {}

    /**
     * @tentative-return-type
     * @alias SplHeap::isEmpty
     */
    public function isEmpty(): bool {}

    /**
     * @tentative-return-type
     * @alias SplHeap::rewind
     */
    public function rewind(): void {}

    /**
     * @tentative-return-type
     * @alias SplHeap::current
     */
    public function current(): mixed {}

    /**
     * @tentative-return-type
     * @alias SplHeap::key
     */
    public function key(): int {}

    /**
     * @tentative-return-type
     * @alias SplHeap::next
     */
    public function next(): void {}

    /**
     * @tentative-return-type
     * @alias SplHeap::valid
     */
    public function valid(): bool {}

    /** @before 8.4 */
    public function recoverFromCorruption() {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function recoverFromCorruption(): true {}

    /**
     * @tentative-return-type
     * @alias SplHeap::isCorrupted
     */
    public function isCorrupted(): bool {}

    /** @tentative-return-type */
    public function getExtractFlags(): int {}

    /**
     * @tentative-return-type
     * @alias SplHeap::__debugInfo
     */
    public function __debugInfo(): array {}

    /**
     * @since 8.5
     * @tentative-return-type
     * @alias SplHeap::__serialize
     */
    public function __serialize(): array {}

    /**
     * @since 8.5
     * @tentative-return-type
     * @alias SplHeap::__unserialize
     */
    public function __unserialize(array $data): void {}
}
