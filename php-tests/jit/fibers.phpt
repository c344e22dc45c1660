--TEST--
A cycle through the compiled frames of a suspended fiber is collected
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
class Witness { function __destruct() { echo "freed\n"; } }
function hold(Witness $witness, ?Fiber $fiber): void { if ($fiber) { Fiber::suspend(); } }
$kept = new Witness;
for ($i = 0; $i < 10; $i++) { hold($kept, null); }
for ($i = 0; $i < 6; $i++) {
    $fiber = new Fiber(function (): void { $self = Fiber::getCurrent(); hold(new Witness, $self); });
    $fiber->start();
    $fiber = null;
    gc_collect_cycles();
    echo "collected\n";
}
?>
--EXPECT--
freed
collected
freed
collected
freed
collected
freed
collected
freed
collected
freed
collected
freed
