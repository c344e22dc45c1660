<?php

// Times loops that call C functions. Each line has a name, the nanoseconds for one iteration, and the result.

declare(strict_types=1);

const ITERATIONS = 5_000_000;

function fmax_loop(FFI $c): float
{
    for ($sum = 0.0, $i = 0; $i < ITERATIONS; $i++) {
        $sum += $c->fmax($i * 0.001, 2500.0);
    }
    return $sum;
}

function sqrt_loop(FFI $c): float
{
    for ($sum = 0.0, $i = 0; $i < ITERATIONS; $i++) {
        $sum += $c->sqrt($i * 0.001);
    }
    return $sum;
}

function cos_loop(FFI $c): float
{
    for ($sum = 0.0, $i = 0; $i < ITERATIONS; $i++) {
        $sum += $c->cos($i * 0.001);
    }
    return $sum;
}

function frexp_loop(FFI $c): float
{
    $exponent = $c->new('int[1]');
    for ($sum = 0.0, $i = 0; $i < ITERATIONS; $i++) {
        $sum += $c->frexp($i * 0.001, $exponent);
    }
    return $sum + $exponent[0];
}

$libm = FFI::cdef(
    'double fmax(double, double); double sqrt(double); double cos(double); double frexp(double, int *);',
    'libm.so.6',
);
foreach (['fmax', 'sqrt', 'cos', 'frexp'] as $name) {
    $start = hrtime(true);
    $result = "{$name}_loop"($libm);
    printf("%s %.2f %.17g\n", $name, (hrtime(true) - $start) / ITERATIONS, $result);
}
