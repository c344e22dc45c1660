--TEST--
printf conversions, sscanf and number formatting
--FILE--
<?php
function attempt(callable $code) {
    try {
        echo json_encode($code(), JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_PRESERVE_ZERO_FRACTION), "\n";
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), "\n";
    }
}
set_error_handler(function ($level, $message) { echo "[$message] "; });

printf("%'*8s|%-6d|%+05d|%05.1f|%e|%G|%b|%o|%X|%c|%2\$s|%.*f\n", 'ab', 12, 3, 2.55, 1234.5, 1e-10, 5, 8, 255, 65, 2, 1.0);
attempt(fn() => sprintf('%d %d', 1));
attempt(fn() => vsprintf('%z', [1]));
attempt(fn() => sscanf('age: 42 0x1f abc-1.5e1', 'age: %d %i %[a-c]%f'));
attempt(fn() => sscanf('', '%d'));
attempt(fn() => [number_format(1234567.891, 2), number_format(-0.4), number_format(1.005, 2, ',', '')]);
attempt(fn() => [round(1.955, 2), round(1250, -2, PHP_ROUND_HALF_EVEN), round(-2.5, 0, PHP_ROUND_HALF_DOWN)]);
attempt(fn() => [base_convert('zz', 36, 2), dechex(-1), hexdec('fffffffffffffffff'), intdiv(7, -2)]);
?>
--EXPECT--
******ab|12    |+0003|002.5|1.234500e+3|1.0E-10|101|10|FF|A|12|1.00
ArgumentCountError: 3 arguments are required, 2 given
ValueError: Unknown format specifier "z"
[42,31,"abc",-15.0]
null
["1,234,567.89","0","1,01"]
[1.96,1200.0,-2.0]
["10100001111","ffffffffffffffff",2.9514790517935283e+20,-3]
