--TEST--
A seed gives PHP's sequences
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

foreach ([MT_RAND_MT19937, MT_RAND_PHP] as $mode) {
    mt_srand(42, $mode);
    $list = range(1, 8);
    shuffle($list);
    attempt(fn() => [mt_rand(), mt_rand(1, 100), mt_rand(0, 1 << 40), rand(), rand(1, 1000), rand(10, 1), $list]);
    attempt(fn() => [str_shuffle('abcdef'), array_rand(range(0, 9)), array_rand(range(0, 9), 3), array_rand(range(0, 9), 8)]);
}
attempt(fn() => [strlen(random_bytes(5)), random_int(3, 3), in_array(random_int(-1, 1), [-1, 0, 1]), lcg_value() < 1]);
attempt(fn() => random_int(2, 1));
?>
--EXPECT--
[1281725962,51,903855352120,214694507,211,5,[2,1,4,8,6,5,3,7]]
["aebfcd",6,[3,6,9],[0,2,3,4,5,6,7,8]]
[858678140,16,490198300672,1824282015,903,1,[4,1,2,7,6,5,8,3]]
["defabc",1,[0,6,9],[0,2,4,5,6,7,8,9]]
[5,3,true,true]
ValueError: random_int(): Argument #1 ($min) must be less than or equal to argument #2 ($max)
