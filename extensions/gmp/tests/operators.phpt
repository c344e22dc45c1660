--TEST--
GMP objects take operators, comparisons and casts
--EXTENSIONS--
gmp
--FILE--
<?php
$big = gmp_pow(2, 70);
$n = gmp_init(-7);
echo $big + 1, ' ', '0x10' - $n, ' ', $n / 2, ' ', $n % 3, ' ', $n >> 1, ' ', 3 ** gmp_init(50), ' ', ~$n, ' ', -$n, "\n";
echo $n & 255, ' ', $n | 2, ' ', $n ^ $big, ' ', (int) $n, ' ', (float) $big, ' ', strlen($big), "\n";
$old = $n++;
$n *= $n;
echo "$old $n\n";
var_dump($big > PHP_INT_MAX, $n == '36', 5 <=> $big, $n == null, max($n, $big) === $big);
foreach ([fn () => $n / 0, fn () => $n % 0, fn () => $n << -1, fn () => $n + [], fn () => $n + 'x', fn () => $n << [],
          fn () => $n < new stdClass] as $wrong) {
    try { $wrong(); } catch (Error $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
set_error_handler(function ($level, $message) { echo $message, "\n"; });
$holder = (object) ['n' => $n];
for ($i = 0; $i < 2; $i++) { var_dump((bool) $n, empty($holder->n), empty([$n][0])); }
--EXPECT--
1180591620717411303425 23 -3 2 -4 717897987691852588770249 6 7
249 -5 -1180591620717411303431 -7 1.1805916207174E+21 22
-7 36
bool(true)
bool(true)
int(-1)
bool(false)
bool(true)
DivisionByZeroError: Division by zero
DivisionByZeroError: Modulo by zero
ValueError: Shift must be greater than or equal to 0
TypeError: Number must be of type GMP|string|int, array given
ValueError: Number is not an integer string
TypeError: Unsupported operand types: GMP << array
TypeError: Number must be of type GMP|string|int, stdClass given
Object of class GMP could not be converted to bool
Object of class GMP could not be converted to bool
Object of class GMP could not be converted to bool
bool(false)
bool(true)
bool(true)
Object of class GMP could not be converted to bool
Object of class GMP could not be converted to bool
Object of class GMP could not be converted to bool
bool(false)
bool(true)
bool(true)
