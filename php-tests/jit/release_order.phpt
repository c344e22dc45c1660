--TEST--
Skipped counts leave the order of destructors as it is
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
class Loud { public $next; function __construct(public $name) {} function __destruct() { echo $this->name; } }
function copied() { $a = new Loud('a'); $b = new Loud('b'); $c = $a; $c->next = 1; }
function read($first) { $middle = new Loud('m'); $inner = $first->next; $inner->next = 1; }
function chain() { $first = new Loud('f'); $first->next = new Loud('n'); return $first; }
for ($i = 0; $i < 6; $i++) { copied(); read(chain()); echo ' '; }
?>
--EXPECT--
bafmn bafmn bafmn bafmn bafmn bafmn
