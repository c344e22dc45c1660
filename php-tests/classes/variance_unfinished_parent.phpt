--TEST--
A class cannot be used before its parent has passed its checks
--FILE--
<?php
spl_autoload_register(function ($name) {
    if ($name === 'Leaf') {
        class Leaf extends Node {}
        echo "unreachable\n";
    } else {
        class Stone {}
    }
});
class Tree { function first(): Tree {} function last(): Tree {} }
class Node extends Tree { function first(): Leaf {} function last(): Stone {} }
?>
--EXPECTF--
Fatal error: Declaration of Node::last(): Stone must be compatible with Tree::last(): Tree in %s on line 11
