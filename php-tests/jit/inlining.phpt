--TEST--
Inlined calls show in traces, warnings and func_get_args
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
class Account {
    function __construct(private int $balance) { if ($balance < 0) { throw new RangeException('overdrawn'); } }
    function share($parts) { return inner($this->balance, $parts); }
    function __destruct() { if ($this->balance > 100) { echo "closed\n"; } }
}
function inner($amount, $parts) {
    $parts += 0;
    if ($amount === 101) { debug_print_backtrace(); var_dump(func_get_args()); }
    return $amount % $parts;
}
function outer($balance, $parts) { return (new Account($balance))->share($parts) + 1; }
for ($i = 0; $i < 20; $i++) { outer($i, 3); }
var_dump(outer(101, 7));
foreach ([[5, 0], [-200, 1]] as [$balance, $parts]) {
    try { outer($balance, $parts); } catch (Throwable $e) { echo $e->getMessage(), "\n", $e->getTraceAsString(), "\n"; }
}
?>
--EXPECTF--
#0 %s(4): inner(101, 7)
#1 %s(12): Account->share(7)
#2 %s(14): outer(101, 7)
array(2) {
  [0]=>
  int(101)
  [1]=>
  int(7)
}
closed
int(4)
Modulo by zero
#0 %s(4): inner(5, 0)
#1 %s(12): Account->share(0)
#2 %s(16): outer(5, 0)
#3 {main}
overdrawn
#0 %s(12): Account->__construct(-200)
#1 %s(16): outer(-200, 1)
#2 {main}
