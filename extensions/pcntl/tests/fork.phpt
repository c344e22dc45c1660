--TEST--
Output is written once across a fork, and both processes go on running hot code
--FILE--
<?php
function sum(int $count): int {
    for ($total = $i = 0; $i < $count; $i++) $total += $i % 7;
    return $total;
}
echo "before ", sum(300000), "\n";
for ($round = 1; $round <= 2; $round++) {
    $child = pcntl_fork();
    if ($child === 0) {
        for ($product = 1.0, $i = 0; $i < 500000; $i++) $product = $product * 0.5 + 1;
        echo "child $product ", sum(500000), "\n";
        exit($round);
    }
    pcntl_waitpid($child, $status);
    echo "status ", pcntl_wexitstatus($status), "\n";
}
pcntl_exec('/bin/sh', ['-c', 'echo $WORD'], ['WORD' => 'replaced']);
?>
--EXPECT--
before 899997
child 2 1499994
status 1
child 2 1499994
status 2
replaced
