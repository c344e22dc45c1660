<?php

namespace Random;

/**
 * @native
 * @strict-properties
 */
final class Randomizer
{
    public readonly Engine $engine;

    public function __construct(?Engine $engine = null) {}

    public function nextInt(): int {}

    /** @since 8.3 */
    public function nextFloat(): float {}

    /**
     * @since 8.3
     * @enum-default
     */
    public function getFloat(float $min, float $max, IntervalBoundary $boundary = IntervalBoundary::ClosedOpen): float {}

    public function getInt(int $min, int $max): int {}

    public function getBytes(int $length): string {}

    /** @since 8.3 */
    public function getBytesFromString(string $string, int $length): string {}

    public function shuffleArray(array $array): array {}

    public function shuffleBytes(string $bytes): string {}

    public function pickArrayKeys(array $array, int $num): array {}

    public function __serialize(): array {}

    public function __unserialize(array $data): void {}
}

/** @since 8.3 */
enum IntervalBoundary
{
    case ClosedOpen;
    case ClosedClosed;
    case OpenClosed;
    case OpenOpen;
}
