--TEST--
bcmath cuts exact results to the scale
--EXTENSIONS--
bcmath
--FILE--
<?php
$numbers = ['0', '-0.001', '.5', '12345678901234567890.123456789', '-7', '+3.10'];
foreach (['bcadd', 'bcsub', 'bcmul', 'bcdiv', 'bcmod', 'bccomp'] as $function) {
    foreach ([0, 2, 25] as $scale) {
        $results = [];
        foreach ($numbers as $left) {
            foreach (array_slice($numbers, 1) as $right) { $results[] = $function($left, $right, $scale); }
        }
        echo "$function $scale $results[7] ", md5(implode(' ', $results)), "\n";
    }
}
echo bcpow('-1.50', '-3', 8), ' ', bcpow('1.1', '40', 3), ' ', bcsqrt('2', 30), ' ', bcpowmod('-2', '101', '-1000', 1), "\n";
echo bcscale(3), ini_get('bcmath.scale'), ' ', bcdiv('1', '3'), "\n";
foreach ([fn () => bcadd('1e3', '1'), fn () => bcdiv('1', '0.0'), fn () => bcpow('2', '0.5'), fn () => bcsqrt('-1'),
          fn () => bcmul('1', '1', -1), fn () => bcpowmod('2.5', '-1', '0'), fn () => bcpowmod('2.5', '-1', '1')] as $wrong) {
    try { $wrong(); } catch (Error $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
--EXPECT--
bcadd 0 12345678901234567890 c8da7d16ba1f301a51cc604250587f8b
bcadd 2 12345678901234567890.12 3d032e5499f1d8c7ad6b128f0eff6868
bcadd 25 12345678901234567890.1224567890000000000000000 4eadc2c16f52010cb5a62795f7593d0b
bcsub 0 -12345678901234567890 7075c789f22a984f8f48e6e7f62fca92
bcsub 2 -12345678901234567890.12 7b380fd31e0e830dfbb5d5de2513e934
bcsub 25 -12345678901234567890.1244567890000000000000000 293332c44e68ba0dfdb87fcaa902afde
bcmul 0 -12345678901234567 169b78690b93114dddb00377e4d61098
bcmul 2 -12345678901234567.89 f54fdfa9807aecba8003b2dd51fe3033
bcmul 25 -12345678901234567.8901234567890000000000000 a4fca2555c91a3e2c804204974687ae8
bcdiv 0 0 514e0f3772b07f7e0a9c83c89bd3e116
bcdiv 2 0.00 e9221fcba3480501878897f1fea35e6a
bcdiv 25 -0.0000000000000000000000810 154d6b5681c80b730eea340c228a3c1a
bcmod 0 0 504d12952966308b7cdeea1942be23bf
bcmod 2 0.00 08bc8a072fc68308429cab86b1fc2195
bcmod 25 -0.0010000000000000000000000 4353e6661182154096966dffa0355aff
bccomp 0 -1 1ffe821b9b995299fe0a768c27db75fe
bccomp 2 -1 ac7acbbff494a53929baf5977c4481cc
bccomp 25 -1 3ff2a4ca123aa56b2042a3c4e0a3f81a
-0.29629629 45.259 1.414213562373095048801688724209 -752.0
03 0.333
ValueError: bcadd(): Argument #1 ($num1) is not well-formed
DivisionByZeroError: Division by zero
ValueError: bcpow(): Argument #2 ($exponent) cannot have a fractional part
ValueError: bcsqrt(): Argument #1 ($num) must be greater than or equal to 0
ValueError: bcmul(): Argument #3 ($scale) must be between 0 and 2147483647
ValueError: bcpowmod(): Argument #1 ($num) cannot have a fractional part
ValueError: bcpowmod(): Argument #1 ($num) cannot have a fractional part
