--TEST--
Destructors run at the same points, and may throw
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
class Noisy {
    function __construct(private string $name, private bool $throws = false) {}
    function __destruct() { echo "~$this->name "; if ($this->throws) { throw new Exception($this->name); } }
}
function pass(Noisy $object) { return 1; }
function churn(int $failing) {
    for ($i = 0; $i < 3; $i++) { $held = new Noisy("h$i"); echo pass(new Noisy("p$i", $i === $failing)), ' '; }
    return 'done';
}
for ($round = 0; $round < 6; $round++) {
    try { echo churn($round === 5 ? 1 : -1), "\n"; } catch (Exception $e) { echo 'caught ', $e->getMessage(), "\n"; }
}
?>
--EXPECT--
~p0 1 ~h0 ~p1 1 ~h1 ~p2 1 ~h2 done
~p0 1 ~h0 ~p1 1 ~h1 ~p2 1 ~h2 done
~p0 1 ~h0 ~p1 1 ~h1 ~p2 1 ~h2 done
~p0 1 ~h0 ~p1 1 ~h1 ~p2 1 ~h2 done
~p0 1 ~h0 ~p1 1 ~h1 ~p2 1 ~h2 done
~p0 1 ~h0 ~p1 ~h1 caught p1
