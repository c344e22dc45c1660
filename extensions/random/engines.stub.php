<?php

namespace Random;

interface Engine
{
    public function generate(): string;
}

interface CryptoSafeEngine extends Engine {}

/** @strict-properties */
class RandomError extends \Error {}

/** @strict-properties */
class BrokenRandomEngineError extends RandomError {}

/** @strict-properties */
class RandomException extends \Exception {}

namespace Random\Engine;

/**
 * @native
 * @strict-properties
 */
final class Mt19937 implements \Random\Engine
{
    public function __construct(?int $seed = null, int $mode = \MT_RAND_MT19937) {}

    public function generate(): string {}

    public function __serialize(): array {}

    public function __unserialize(array $data): void {}

    public function __debugInfo(): array {}
}

/**
 * @native
 * @strict-properties
 */
final class PcgOneseq128XslRr64 implements \Random\Engine
{
    public function __construct(string|int|null $seed = null) {}

    /** @alias Random\Engine\Mt19937::generate */
    public function generate(): string {}

    public function jump(int $advance): void {}

    /** @alias Random\Engine\Mt19937::__serialize */
    public function __serialize(): array {}

    /** @alias Random\Engine\Mt19937::__unserialize */
    public function __unserialize(array $data): void {}

    /** @alias Random\Engine\Mt19937::__debugInfo */
    public function __debugInfo(): array {}
}

/**
 * @native
 * @strict-properties
 */
final class Xoshiro256StarStar implements \Random\Engine
{
    public function __construct(string|int|null $seed = null) {}

    /** @alias Random\Engine\Mt19937::generate */
    public function generate(): string {}

    public function jump(): void {}

    public function jumpLong(): void {}

    /** @alias Random\Engine\Mt19937::__serialize */
    public function __serialize(): array {}

    /** @alias Random\Engine\Mt19937::__unserialize */
    public function __unserialize(array $data): void {}

    /** @alias Random\Engine\Mt19937::__debugInfo */
    public function __debugInfo(): array {}
}

/**
 * @native
 * @not-serializable
 * @strict-properties
 */
final class Secure implements \Random\CryptoSafeEngine
{
    /** @alias Random\Engine\Mt19937::generate */
    public function generate(): string {}
}
