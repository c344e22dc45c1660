--TEST--
Arithmetic on literals gives what it gives at run time
--FILE--
<?php
$cases = ['7 / 2', '6 / 2', '-7 % 3', '2 ** 62', '2 ** 63', '1 << 63', '-8 >> 1', '~5', '0.0 * -1', '1 + 0.5', '3 <= 3.0', '!0', '9223372036854775807 + 1'];
foreach ($cases as $case) {
    $hidden = preg_replace('/[\d.]+/', '($x = $0)', $case);
    echo $case, ' = ', var_export(eval("return $case;"), true), eval("return ($case) === ($hidden);") ? "\n" : " differs\n";
}
eval('function f(int $number = 1 + 0.5) {}');
?>
--EXPECTF--
7 / 2 = 3.5
6 / 2 = 3
-7 % 3 = -1
2 ** 62 = 4611686018427387904
2 ** 63 = 9.223372036854776E+18
1 << 63 = -9223372036854775807-1
-8 >> 1 = -4
~5 = -6
0.0 * -1 = -0.0
1 + 0.5 = 1.5
3 <= 3.0 = true
!0 = true
9223372036854775807 + 1 = 9.223372036854776E+18

Fatal error: Cannot use float as default value for parameter $number of type int in %s(7) : eval()'d code on line 1
