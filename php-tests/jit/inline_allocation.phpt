--TEST--
Objects from inline code have their defaults, ids and destructors
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
const START = 5;
class Node { public $next; public int $n; public $list = [1, 'a']; public $start = START; }
class Plain { public $text = 'plain'; public ?int $n; }
class Strict {
    function __construct($n) { foreach ([1] as $i) { intdiv($i, $n); } }
    function __destruct() { echo '~'; }
}
function make($n) { return [new Strict($n), new Node, new Plain]; }
for ($i = 0; $i < 10; $i++) { make(1); }
try { make(0); } catch (Error) { echo "!\n"; }
unset($i);
echo preg_replace('/\s+/', ' ', print_r($made = make(1), true)), implode(',', array_map('spl_object_id', $made));
?>
--EXPECT--
~~~~~~~~~~!
Array ( [0] => Strict Object ( ) [1] => Node Object ( [next] => [list] => Array ( [0] => 1 [1] => a ) [start] => 5 ) [2] => Plain Object ( [text] => plain ) ) 2,1,3~
