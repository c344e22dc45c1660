--TEST--
Each hot signature gets a clone, and another falls back
--FILE--
<?php
require __DIR__ . '/run_phorc.inc';
$code = 'function fibo($n) { return $n < 2 ? 1 : fibo($n - 2) + fibo($n - 1); }
    echo fibo(22), " ", fibo(22.0), " ", fibo("7"), "\n";';
foreach (['on', 'eager'] as $mode) {
    $file = tempnam(sys_get_temp_dir(), 'stats');
    echo run_phorc("-d phorc.jit=$mode --jit-stats=" . escapeshellarg($file), $code);
    $fibo = array_column(json_decode(file_get_contents($file), true)['functions'], null, 'name')['fibo'];
    unlink($file);
    foreach ($fibo['clones'] as $clone) {
        echo $clone['signature'], ' -> ', $clone['returns'], ' ', $clone['state'], $clone['code_bytes'] > 0 ? " compiled\n" : "\n";
    }
}
var_dump($fibo['fallback_calls'] > 0);
?>
--EXPECT--
28657 28657 21
(int) -> int current compiled
(float) -> int current compiled
28657 28657 21
(int) -> int current compiled
(float) -> int current compiled
bool(true)
