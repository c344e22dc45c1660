--TEST--
Sorts are stable, and agree on short and long arrays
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

mt_srand(7);
foreach ([5, 40, 2000] as $size) {
    $ints = array_map(fn() => mt_rand(-300, 300) * 99991, range(1, $size));
    $lists = [$ints, array_map(fn($n) => $n / 7.0, $ints), array_map(fn($n) => "a long prefix $n", $ints), array_map('strval', $ints)];
    foreach ($lists as $list) {
        foreach (['sort', 'rsort', 'asort', 'arsort', 'natsort'] as $sort) {
            $copy = $list;
            $sort($copy);
            echo dechex(crc32(json_encode($copy))), ' ';
        }
        echo "\n";
    }
    $asked = '';
    usort($ints, function ($a, $b) use (&$asked) { $asked .= "$a,$b;"; return $a <=> $b; });
    echo 'comparisons ', md5($asked), "\n";
}
$keys = ['b' => 1, 10 => 1, 'a' => 1, 9 => 1];
ksort($keys);
$first = [2, 1, 2];
$second = ['x', 'y', 'z'];
array_multisort($first, $second, SORT_DESC);
attempt(fn() => [$keys, $first, $second, array_unique([4, '4', 3, 4.0, 'a'], SORT_REGULAR)]);
?>
--EXPECT--
fc070e26 7087b052 97e98945 11bca83b 97e98945 
139e2941 1a4dd157 bf1a1dfe fc53d6ca bf1a1dfe 
edcadb81 4cd5f734 220e23d7 9263a4ac 220e23d7 
2433f7e0 3bec6c53 d147f122 5e1dac3a d147f122 
comparisons 64162279532f51840eabff52086efa41
79da94a7 f83953e9 425cd9e7 bf0e5607 8c5dde65 
90cbf74e 7322b691 32e862e7 f8cd854c cbc78d27 
45acc90f 641d032b 23f8b53 83101510 42ae0f2d 
ffdbc944 7af29927 b5077891 6abf5032 59ca7825 
comparisons db6e0a6fb85f09a791ae4887a4a7c81f
2f2ccccb 7fe2e31d 2a0c34ee 18537a4d a703097c 
e858f550 be53b05 d3ee552 f5ab6977 31f6acc2 
7327fc82 5cd0cf45 47cbc166 59fcf9be e1d85b63 
500b6f1a 7040e7f1 a86742bb 16598207 e26bc6eb 
comparisons 41ed1fc25b603817a2313c605022de25
[{"9":1,"10":1,"a":1,"b":1},[1,2,2],["y","z","x"],{"0":4,"2":3,"4":"a"}]
