<?php

const M_E = 2.718281828459045;
const M_LOG2E = 1.4426950408889634;
const M_LOG10E = 0.4342944819032518;
const M_LN2 = 0.6931471805599453;
const M_LN10 = 2.302585092994046;
const M_PI = 3.141592653589793;
const M_PI_2 = 1.5707963267948966;
const M_PI_4 = 0.7853981633974483;
const M_1_PI = 0.3183098861837907;
const M_2_PI = 0.6366197723675814;
const M_SQRTPI = 1.772453850905516;
const M_2_SQRTPI = 1.1283791670955126;
const M_LNPI = 1.1447298858494002;
const M_EULER = 0.5772156649015329;
const M_SQRT2 = 1.4142135623730951;
const M_SQRT1_2 = 0.7071067811865476;
const M_SQRT3 = 1.7320508075688772;
const INF = UNKNOWN;
const NAN = UNKNOWN;

/** @pure */
function abs(int|float $num): int|float {}

/** @pure */
function ceil(int|float $num): float {}

/** @pure */
function floor(int|float $num): float {}

/** @pure */
function sin(float $num): float {}

/** @pure */
function cos(float $num): float {}

/** @pure */
function tan(float $num): float {}

/** @pure */
function asin(float $num): float {}

/** @pure */
function acos(float $num): float {}

/** @pure */
function atan(float $num): float {}

/** @pure */
function atan2(float $y, float $x): float {}

/** @pure */
function sinh(float $num): float {}

/** @pure */
function cosh(float $num): float {}

/** @pure */
function tanh(float $num): float {}

/** @pure */
function asinh(float $num): float {}

/** @pure */
function acosh(float $num): float {}

/** @pure */
function atanh(float $num): float {}

/** @pure */
function expm1(float $num): float {}

/** @pure */
function log1p(float $num): float {}

/** @pure */
function pi(): float {}

/** @pure */
function is_finite(float $num): bool {}

/** @pure */
function is_nan(float $num): bool {}

/** @pure */
function is_infinite(float $num): bool {}

/** @pure */
function intdiv(int $num1, int $num2): int {}

function pow(mixed $num, mixed $exponent): object|int|float {}

/** @pure */
function exp(float $num): float {}

/** @pure */
function log(float $num, float $base = M_E): float {}

/** @pure */
function log10(float $num): float {}

/** @pure */
function sqrt(float $num): float {}

/** @pure */
function hypot(float $x, float $y): float {}

/** @pure */
function deg2rad(float $num): float {}

/** @pure */
function rad2deg(float $num): float {}

/** @pure */
function fmod(float $num1, float $num2): float {}

/** @pure */
function fdiv(float $num1, float $num2): float {}

/**
 * @since 8.4
 * @pure
 */
function fpow(float $num, float $exponent): float {}
