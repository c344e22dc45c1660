--TEST--
Comparing recursive values throws
--INI--
phorc.language=8.4
--FILE--
<?php
function attempt(callable $action): void {
    try {
        $action();
    } catch (Throwable $e) {
        echo $e::class, ': ', $e->getMessage(), "\n";
    }
}

$a = new stdClass;
$b = new stdClass;
[$a->self, $b->self] = [$a, $b];
attempt(fn() => $a == $b);
attempt(fn() => [$a] < [$b]);
?>
--EXPECT--
Error: Nesting level too deep - recursive dependency?
Error: Nesting level too deep - recursive dependency?
