<?php

declare(strict_types=1);

function compose(Closure $first, Closure $second): Closure
{
    return fn (int $value): int => $second($first($value));
}

/** Maps, filters and folds a list with closures. */
function closures(int $count): void
{
    $factor = 7;
    $scramble = compose(fn (int $n): int => $n * $factor + 1, fn (int $n): int => $n % 1000);
    $scrambled = array_map($scramble, range(1, $count));
    $even = array_filter($scrambled, fn (int $n): bool => $n % 2 === 0);
    echo array_reduce($even, fn (int $sum, int $n): int => $sum + $n, 0);
}

/** @return Generator<int> */
function counting(int $count): Generator
{
    for ($i = 1; $i <= $count; $i++) {
        yield $i;
    }
}

/**
 * @param iterable<int> $source
 * @return Generator<int>
 */
function mapped(iterable $source, Closure $map): Generator
{
    foreach ($source as $value) {
        yield $map($value);
    }
}

/**
 * @param iterable<int> $source
 * @return Generator<int>
 */
function filtered(iterable $source, Closure $keeps): Generator
{
    foreach ($source as $value) {
        if ($keeps($value)) {
            yield $value;
        }
    }
}

/** The same kind of pipeline, one value at a time. */
function generators(int $count): void
{
    $sum = 0;
    $scrambled = mapped(counting($count), fn (int $n): int => ($n * 7 + 1) % 1000);
    foreach (filtered($scrambled, fn (int $n): bool => $n % 2 === 0) as $value) {
        $sum += $value;
    }
    echo $sum;
}
