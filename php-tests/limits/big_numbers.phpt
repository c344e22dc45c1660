--TEST--
gmp and bcmath refuse a result that is too large before computing it
--EXTENSIONS--
gmp
bcmath
--FILE--
<?php
foreach ([fn () => gmp_pow(2, PHP_INT_MAX), fn () => gmp_init(1) << PHP_INT_MAX, fn () => gmp_fact(gmp_pow(2, 70)),
          fn () => gmp_binomial(PHP_INT_MAX, 1 << 40), fn () => gmp_setbit(gmp_init(0), 1 << 35),
          fn () => gmp_pow(-1, PHP_INT_MAX), fn () => bcpow('2', '9999999999'), fn () => bcdiv('1', '3', 2147483647),
          fn () => bcpow('-1.0', '9999999999')] as $compute) {
    try { echo $compute(), "\n"; } catch (ValueError $e) { echo $e->getMessage(), "\n"; }
}
--EXPECT--
The result could have more than 4294967296 bits
The result could have more than 4294967296 bits
The result could have more than 4294967296 bits
The result could have more than 4294967296 bits
The result could have more than 4294967296 bits
-1
The result would need more than 100000000 digits
The result would need more than 100000000 digits
-1
