<?php

// Kernels for those techniques of the specializer that bench.php and workloads.php do not lean on. The command
// line and the output are those of bench.php.

declare(strict_types=1);

final class Vector
{
    public function __construct(public float $x, public float $y)
    {
    }

    public function plus(Vector $other): Vector
    {
        return new Vector($this->x + $other->x, $this->y + $other->y);
    }
}

/** Objects and pairs that live for one iteration. */
function vectors(int $count): void
{
    $total = 0.0;
    for ($i = 0; $i < $count; $i++) {
        $sum = (new Vector($i * 0.5, 1.0))->plus(new Vector(2.0, $i * 0.25));
        [$low, $high] = [$sum->x, $sum->y];
        $total += $high - $low;
    }
    echo $total;
}

abstract class Series
{
    abstract public function term(int $n): int;

    public function sum(int $count): int
    {
        for ($total = $n = 0; $n < $count; $n++) {
            $total += $this->term($n);
        }
        return $total;
    }
}

/** @return Series[] */
function all_series(): array
{
    return [
        new class extends Series { public function term(int $n): int { return $n; } },
        new class extends Series { public function term(int $n): int { return $n * $n; } },
        new class extends Series { public function term(int $n): int { return $n & 7; } },
        new class extends Series { public function term(int $n): int { return $n >> 1; } },
        new class extends Series { public function term(int $n): int { return -$n; } },
        new class extends Series { public function term(int $n): int { return $n ^ 5; } },
    ];
}

/** One inherited method that calls back into three subclasses. */
function inherited(int $rounds): void
{
    $series = all_series();
    for ($total = $i = 0; $i < $rounds; $i++) {
        $total += $series[$i % 3]->sum(40);
    }
    echo $total;
}

/** One call site that meets six classes. */
function megamorphic(int $count): void
{
    $series = all_series();
    for ($total = $i = 0; $i < $count; $i++) {
        $total += $series[$i % 6]->term($i & 63);
    }
    echo $total;
}

function stepper(int|float $step): Closure
{
    return function (int $count) use ($step): int|float {
        for ($position = $step; $count > 0; $count--) {
            $position += $step;
        }
        return $position;
    };
}

/** One closure's code with an int and with a float captured. */
function captures(int $rounds): void
{
    $steppers = [stepper(2), stepper(0.5)];
    for ($total = $i = 0; $i < $rounds; $i++) {
        $total += $steppers[$i & 1](30);
    }
    echo $total;
}

function fold(int $count, string $how): int
{
    for ($result = 1; $count > 0; $count--) {
        if ($how === 'difference') {
            $result -= $count;
        } elseif ($how === 'disjunction') {
            $result |= $count;
        } else {
            $result ^= $count;
        }
    }
    return $result;
}

/** Callers that each pass their own constant. */
function modes(int $rounds): void
{
    for ($total = $i = 0; $i < $rounds; $i++) {
        $total += fold(30, 'difference') + fold(30, 'disjunction');
    }
    echo $total;
}

const SEPARATOR = '--';

/** Pure builtins on constants. */
function formats(int $count): void
{
    for ($total = $i = 0; $i < $count; $i++) {
        $total += strlen(str_repeat(SEPARATOR, 4)) + (int) round(deg2rad(180.0) * 10.0) + ($i & 1);
    }
    echo $total;
}

/** Values that are an int on one path and a float on the other. */
function merges(int $count): void
{
    $values = [3, 'three', 2.5, null];
    for ($total = 0.0, $i = 0; $i < $count; $i++) {
        $weight = $i & 2 ? $i : $i * 0.5;
        $total += $weight * 3;
        $value = $values[$i & 3];
        if (is_int($value)) {
            $total += $value * $i;
        }
    }
    echo $total;
}

/**
 * The types are left out, as in the code that this stands for.
 *
 * @param int|float $value
 * @param int|float $factor
 */
function power_sum($value, $factor, $label, array &$labels): int|float
{
    for ($sum = $value, $i = 0; $i < 12; $i++) {
        $sum += $value * $factor;
    }
    $labels[0] = $label;
    return $sum;
}

/** One function that is called with nine signatures, which differ in three ways that matter. */
function signatures(int $rounds): void
{
    $numbers = [[2, 3], [0.5, 1.5], [2, 0.25]];
    $names = ['name', 7, null];
    $labels = [null];
    for ($total = $i = 0; $i < $rounds; $i++) {
        [$value, $factor] = $numbers[$i % 3];
        $total += power_sum($value, $factor, $names[intdiv($i, 3) % 3], $labels);
    }
    echo $total;
}

/** Each kernel's argument, and the summary of what it must print. */
const KERNELS = [
    'vectors' => [100000, '-1250087500'],
    'inherited' => [5000, '35773680'],
    'megamorphic' => [200000, '47151365'],
    'captures' => [10000, '387500'],
    'modes' => [5000, '-2165000'],
    'formats' => [100000, '3950000'],
    'merges' => [200000, '59999625000'],
    'signatures' => [20000, '610022.5'],
];

require __DIR__ . '/runner.php';
