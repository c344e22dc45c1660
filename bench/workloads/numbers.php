<?php

declare(strict_types=1);

final class Body
{
    public function __construct(
        public float $x,
        public float $y,
        public float $z,
        public float $vx,
        public float $vy,
        public float $vz,
        public float $mass,
    ) {
    }

    public function attract(Body $other, float $seconds): void
    {
        $dx = $this->x - $other->x;
        $dy = $this->y - $other->y;
        $dz = $this->z - $other->z;
        $squared = $dx * $dx + $dy * $dy + $dz * $dz;
        $pull = $seconds / ($squared * sqrt($squared));
        $this->push($dx, $dy, $dz, -$other->mass * $pull);
        $other->push($dx, $dy, $dz, $this->mass * $pull);
    }

    public function move(float $seconds): void
    {
        $this->x += $this->vx * $seconds;
        $this->y += $this->vy * $seconds;
        $this->z += $this->vz * $seconds;
    }

    private function push(float $dx, float $dy, float $dz, float $strength): void
    {
        $this->vx += $dx * $strength;
        $this->vy += $dy * $strength;
        $this->vz += $dz * $strength;
    }
}

/** A star and four planets on nearly circular orbits. */
function nbody(int $steps): void
{
    $bodies = [new Body(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 40.0)];
    for ($i = 1; $i <= 4; $i++) {
        $bodies[] = new Body(5.0 * $i, 0.0, 0.1 * $i, 0.0, sqrt(8.0 / $i), 0.0, 0.01 / $i);
    }
    $count = count($bodies);
    for ($step = 0; $step < $steps; $step++) {
        for ($i = 0; $i < $count; $i++) {
            for ($j = $i + 1; $j < $count; $j++) {
                $bodies[$i]->attract($bodies[$j], 0.01);
            }
        }
        foreach ($bodies as $body) {
            $body->move(0.01);
        }
    }
    printf('%.9f %.9f', $bodies[1]->x, $bodies[4]->y);
}

function matrix_entry(int $row, int $column): float
{
    return 1.0 / ((($row + $column) * ($row + $column + 1) >> 1) + $row + 1);
}

/**
 * @param float[] $vector
 * @return float[]
 */
function multiply(array $vector, bool $transposed): array
{
    $product = [];
    $size = count($vector);
    for ($row = 0; $row < $size; $row++) {
        $sum = 0.0;
        foreach ($vector as $column => $value) {
            $sum += ($transposed ? matrix_entry($column, $row) : matrix_entry($row, $column)) * $value;
        }
        $product[] = $sum;
    }
    return $product;
}

/** The spectral norm of an infinite matrix, by the power method. */
function spectral(int $size): void
{
    $next = array_fill(0, $size, 1.0);
    for ($round = 0; $round < 20; $round++) {
        $last = $next;
        $next = multiply(multiply($last, false), true);
    }
    $mixed = $plain = 0.0;
    foreach ($last as $i => $value) {
        $mixed += $value * $next[$i];
        $plain += $value * $value;
    }
    printf('%.9f', sqrt($mixed / $plain));
}

/** @param int[] $cards */
function count_flips(array $cards): int
{
    for ($flips = 0; $cards[0] !== 0; $flips++) {
        for ($low = 0, $high = $cards[0]; $low < $high; $low++, $high--) {
            $card = $cards[$low];
            $cards[$low] = $cards[$high];
            $cards[$high] = $card;
        }
    }
    return $flips;
}

/** The most pancake flips that any permutation needs. Heap's algorithm gives the permutations. */
function fannkuch(int $size): void
{
    $cards = range(0, $size - 1);
    $swaps = array_fill(0, $size, 0);
    $most = $total = 0;
    for ($level = 1; $level < $size;) {
        if ($swaps[$level] >= $level) {
            $swaps[$level++] = 0;
            continue;
        }
        $other = $level % 2 === 0 ? 0 : $swaps[$level];
        $card = $cards[$other];
        $cards[$other] = $cards[$level];
        $cards[$level] = $card;
        $swaps[$level]++;
        $level = 1;
        $flips = count_flips($cards);
        $most = max($most, $flips);
        $total += $flips;
    }
    echo "$most $total";
}
