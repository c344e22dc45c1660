--TEST--
The gmp functions, and both serialized forms
--EXTENSIONS--
gmp
--FILE--
<?php
echo gmp_strval(gmp_init('zz', 36), -16), ' ', gmp_init('0o17'), ' ', gmp_fact(25), ' ', gmp_binomial(-5, 3), "\n";
echo implode(' ', [...gmp_div_qr(-7, 2, GMP_ROUND_MINUSINF), ...gmp_rootrem(-30, 3), ...gmp_gcdext(12, 21)]), "\n";
echo gmp_powm(4, 13, 497), ' ', gmp_invert(3, 11), ' ', gmp_nextprime(PHP_INT_MAX), ' ', gmp_abs(PHP_INT_MIN), "\n";
echo gmp_hamdist(5, 6), gmp_popcount(255), gmp_scan1(8, 0), gmp_kronecker(-1, 7), gmp_prob_prime(97), "\n";
$bytes = gmp_export('0x0102030405', 2, GMP_LSW_FIRST | GMP_BIG_ENDIAN);
echo bin2hex($bytes), ' ', gmp_strval(gmp_import($bytes, 2, GMP_LSW_FIRST | GMP_BIG_ENDIAN), 16), "\n";
gmp_random_seed(7);
echo gmp_random_range(-100, 100), ' ', gmp_random_bits(80), "\n";
$n = new GMP(1);
$copy = clone $n;
gmp_setbit($n, 65);
echo $copy, ' ', serialize($n), ' ', unserialize(serialize(-$n)), ' ', unserialize('C:3:"GMP":15:{s:2:"42";a:0:{}}'), "\n";
--EXPECT--
50F 15 15511210043330985984000000 -35
-4 1 -3 -3 3 2 -1
445 4 9223372036854775837 9223372036854775808
283-12
040502030001 102030405
71 362796104696856158519276
1 O:3:"GMP":1:{i:0;s:17:"20000000000000001";} -36893488147419103233 42
