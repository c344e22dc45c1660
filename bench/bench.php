<?php

// Eighteen small kernels: the work that PHP's Zend/bench.php measures, at the same sizes, with the
// results checked.
//
// Usage: phorc bench/bench.php [SCALE] [KERNEL[,KERNEL...]...]
//
// Each kernel runs SCALE times (default 1). The output has one line a kernel, with its time in
// milliseconds. The exit code is 1 after a wrong result and 2 after a bad argument.
//
// Functions called inside a kernel state their types only in comments: a declared type would add a
// check to each call, and hand the compiler facts that it is meant to discover.

function simple(): void
{
    $first = 0;
    for ($i = 0; $i < 1000000; $i++) {
        $first++;
    }
    $second = 0;
    for ($j = 0; $j < 1000000; $j++) {
        $second++;
    }
    echo "$first $second";
}

function simplecall(): void
{
    for ($i = 0; $i < 1000000; $i++) {
        strlen('phorc');
    }
    echo $i;
}

/** @param string $word */
function declared_before_use($word): void
{
}

function simpleucall(): void
{
    for ($i = 0; $i < 1000000; $i++) {
        declared_before_use('phorc');
    }
    echo $i;
}

function simpleudcall(): void
{
    for ($i = 0; $i < 1000000; $i++) {
        declared_after_use('phorc');
    }
    echo $i;
}

/** @param string $word */
function declared_after_use($word): void
{
}

/** Draws the Mandelbrot set. The float variables start as ints, which type inference must see through. */
function mandel(): void
{
    $lastRow = 50;
    $lastColumn = 150;
    $centerReal = -0.45;
    $centerImag = 0.0;
    $radius = 0.7;
    $pointReal = $pointImag = $real = $imag = $realSquared = $imagSquared = 0;
    $step = 2 * $radius / $lastRow;
    for ($row = 0; $row <= $lastRow; $row = $row + 1) {
        $pointImag = $step * ($row - 12) + $centerImag;
        for ($column = 0; $column <= $lastColumn; $column = $column + 1) {
            $pointReal = $step * ($column - 40) + $centerReal;
            $real = $pointReal;
            $imag = $pointImag;
            $realSquared = $real * $real;
            $imagSquared = $imag * $imag;
            $budget = 1000;
            while ($realSquared + $imagSquared < 1000000 && $budget > 0) {
                $imag = $real * $imag * 2 + $pointImag;
                $real = $realSquared - $imagSquared + $pointReal;
                $realSquared = $real * $real;
                $imagSquared = $imag * $imag;
                $budget = $budget - 1;
            }
            echo $budget == 0 ? '@' : '.';
        }
        echo "\n";
        flush();
    }
}

/** Draws it again in shades. Here each orbit starts at the int 0, so the hot loop mixes ints and floats. */
function mandel2(): void
{
    $shades = '0123456789abcdef';
    for ($row = 30; $row > 0; $row--) {
        $pointImag = $row * 0.1 - 1.5;
        for ($column = 0; $column < 75; $column++) {
            $pointReal = $column * 0.04 - 2;
            $real = 0;
            $imag = 0;
            for ($steps = 0; ; $steps++) {
                $nextReal = $real * $real - $imag * $imag + $pointReal;
                $imag = 2 * $real * $imag + $pointImag;
                $real = $nextReal;
                if ($steps >= 5000 || $real * $real + $imag * $imag > 500000) {
                    break;
                }
            }
            echo $shades[$steps % 16];
        }
        printf("\n");
    }
}

/**
 * @param int $m
 * @param int $n
 * @return int
 */
function ackermann_number($m, $n)
{
    if ($m == 0) {
        return $n + 1;
    }
    if ($n == 0) {
        return ackermann_number($m - 1, 1);
    }
    return ackermann_number($m - 1, ackermann_number($m, $n - 1));
}

function ackermann(int $n): void
{
    echo ackermann_number(3, $n);
}

/** Fills one array upwards and a second downwards, which keeps the second from being a list. */
function ary(int $length): void
{
    for ($i = 0; $i < $length; $i++) {
        $rising[$i] = $i;
    }
    for ($i = $length - 1; $i >= 0; $i--) {
        $falling[$i] = $rising[$i];
    }
    echo count($falling), ' ', $falling[0], ' ', $falling[$length - 1];
}

/** As ary, with each loop unrolled ten times. */
function ary2(int $length): void
{
    $i = 0;
    while ($i < $length) {
        $rising[$i] = $i;
        ++$i;
        $rising[$i] = $i;
        ++$i;
        $rising[$i] = $i;
        ++$i;
        $rising[$i] = $i;
        ++$i;
        $rising[$i] = $i;
        ++$i;
        $rising[$i] = $i;
        ++$i;
        $rising[$i] = $i;
        ++$i;
        $rising[$i] = $i;
        ++$i;
        $rising[$i] = $i;
        ++$i;
        $rising[$i] = $i;
        ++$i;
    }
    $i = $length - 1;
    while ($i >= 0) {
        $falling[$i] = $rising[$i];
        --$i;
        $falling[$i] = $rising[$i];
        --$i;
        $falling[$i] = $rising[$i];
        --$i;
        $falling[$i] = $rising[$i];
        --$i;
        $falling[$i] = $rising[$i];
        --$i;
        $falling[$i] = $rising[$i];
        --$i;
        $falling[$i] = $rising[$i];
        --$i;
        $falling[$i] = $rising[$i];
        --$i;
        $falling[$i] = $rising[$i];
        --$i;
        $falling[$i] = $rising[$i];
        --$i;
    }
    echo count($falling), ' ', $falling[0], ' ', $falling[$length - 1];
}

function ary3(int $length): void
{
    for ($i = 0; $i < $length; $i++) {
        $terms[$i] = $i + 1;
        $sums[$i] = 0;
    }
    for ($pass = 0; $pass < 1000; $pass++) {
        for ($i = $length - 1; $i >= 0; $i--) {
            $sums[$i] += $terms[$i];
        }
    }
    echo $sums[0], ' ', $sums[$length - 1];
}

/**
 * @param int $n
 * @return int
 */
function fibonacci_number($n)
{
    return $n < 2 ? 1 : fibonacci_number($n - 2) + fibonacci_number($n - 1);
}

function fibo(int $n): void
{
    echo fibonacci_number($n);
}

/** Hexadecimal keys: those without letters become int keys, and the rest stay strings. */
function hash1(int $length): void
{
    for ($i = 1; $i <= $length; $i++) {
        $table[dechex($i)] = $i;
    }
    $found = 0;
    for ($i = $length; $i > 0; $i--) {
        if ($table[dechex($i)]) {
            $found++;
        }
    }
    echo count($table), ' ', $found;
}

function hash2(int $length): void
{
    for ($i = 0; $i < $length; $i++) {
        $terms["key_$i"] = $i;
        $sums["key_$i"] = 0;
    }
    for ($pass = $length; $pass > 0; $pass--) {
        foreach ($terms as $key => $term) {
            $sums[$key] += $term;
        }
    }
    echo count($sums), ' ', $sums['key_1'], ' ', $sums['key_' . ($length - 1)];
}

define('RANDOM_MODULUS', 139968);
define('RANDOM_MULTIPLIER', 3877);
define('RANDOM_INCREMENT', 29573);

/**
 * A linear congruential generator with its state in a global.
 *
 * @param int $limit
 * @return int|float
 */
function next_random($limit)
{
    global $randomState;
    $randomState = ($randomState * RANDOM_MULTIPLIER + RANDOM_INCREMENT) % RANDOM_MODULUS;
    return $limit * $randomState / RANDOM_MODULUS;
}

/**
 * Sorts the elements 1 to $length. One loop first builds the heap, then takes it apart.
 *
 * @param int $length
 * @param array<int, int|float> $heap
 */
function sort_in_place($length, &$heap): void
{
    $root = ($length >> 1) + 1;
    $end = $length;
    while (true) {
        if ($root > 1) {
            $sinking = $heap[--$root];
        } else {
            $sinking = $heap[$end];
            $heap[$end] = $heap[1];
            if (--$end == 1) {
                $heap[1] = $sinking;
                return;
            }
        }
        $hole = $root;
        $child = $root << 1;
        while ($child <= $end) {
            if ($child < $end && $heap[$child] < $heap[$child + 1]) {
                $child++;
            }
            if (!($sinking < $heap[$child])) {
                break;
            }
            $heap[$hole] = $heap[$child];
            $hole = $child;
            $child += $hole;
        }
        $heap[$hole] = $sinking;
    }
}

function heapsort(int $length): void
{
    global $randomState;
    $randomState = 42;
    for ($i = 1; $i <= $length; $i++) {
        $numbers[$i] = next_random(1);
    }
    sort_in_place($length, $numbers);
    printf('%.8f %.8f %.8f', $numbers[1], $numbers[$length >> 1], $numbers[$length]);
}

/**
 * @param int $size
 * @return int[][]
 */
function counting_matrix($size)
{
    $matrix = [];
    $next = 1;
    for ($row = 0; $row < $size; $row++) {
        for ($column = 0; $column < $size; $column++) {
            $matrix[$row][$column] = $next++;
        }
    }
    return $matrix;
}

/**
 * @param int $size
 * @param int[][] $left
 * @param int[][] $right
 * @return int[][]
 */
function matrix_product($size, $left, $right)
{
    $product = [];
    for ($row = 0; $row < $size; $row++) {
        for ($column = 0; $column < $size; $column++) {
            $sum = 0;
            for ($k = 0; $k < $size; $k++) {
                $sum += $left[$row][$k] * $right[$k][$column];
            }
            $product[$row][$column] = $sum;
        }
    }
    return $product;
}

function matrix(int $passes): void
{
    $size = 30;
    $left = counting_matrix($size);
    $right = counting_matrix($size);
    while ($passes--) {
        $product = matrix_product($size, $left, $right);
    }
    echo $product[0][0], ' ', $product[2][3], ' ', $product[29][29];
}

function nestedloop(int $bound): void
{
    $visits = 0;
    for ($i = 0; $i < $bound; $i++) {
        for ($j = 0; $j < $bound; $j++) {
            for ($k = 0; $k < $bound; $k++) {
                for ($l = 0; $l < $bound; $l++) {
                    for ($m = 0; $m < $bound; $m++) {
                        for ($n = 0; $n < $bound; $n++) {
                            $visits++;
                        }
                    }
                }
            }
        }
    }
    echo $visits;
}

function sieve(int $passes): void
{
    $primes = 0;
    while ($passes-- > 0) {
        $primes = 0;
        $candidates = range(0, 8192);
        for ($number = 2; $number <= 8192; $number++) {
            if ($candidates[$number] > 0) {
                $primes++;
                for ($multiple = $number + $number; $multiple <= 8192; $multiple += $number) {
                    $candidates[$multiple] = 0;
                }
            }
        }
    }
    echo $primes;
}

function strcat(int $appends): void
{
    $text = '';
    while ($appends-- > 0) {
        $text .= "phorc\n";
    }
    echo strlen($text);
}

/** Each kernel's argument, if it has one, and the summary of what it must print. */
const KERNELS = [
    'simple' => [null, '1000000 1000000'],
    'simplecall' => [null, '1000000'],
    'simpleucall' => [null, '1000000'],
    'simpleudcall' => [null, '1000000'],
    'mandel' => [null, '7752 bytes with CRC ea1ac72e'],
    'mandel2' => [null, '2280 bytes with CRC 65c7d53d'],
    'ackermann' => [7, '1021'],
    'ary' => [50000, '50000 0 49999'],
    'ary2' => [50000, '50000 0 49999'],
    'ary3' => [2000, '1000 2000000'],
    'fibo' => [30, '1346269'],
    'hash1' => [50000, '50000 50000'],
    'hash2' => [500, '500 500 249500'],
    'heapsort' => [20000, '0.00001429 0.51098823 0.99998571'],
    'matrix' => [20, '270165 1061760 12420150'],
    'nestedloop' => [12, '2985984'],
    'sieve' => [30, '1028'],
    'strcat' => [200000, '1200000'],
];

require __DIR__ . '/runner.php';
