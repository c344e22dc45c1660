--TEST--
Refused: pipe bare arrow function
--INI--
phorc.language=8.5
--FILE--
<?php
1 |> fn($x) => $x;
?>
--EXPECTF--
Fatal error: Arrow functions on the right hand side of |> must be parenthesized in %s on line 2
Stack trace:
#0 {main}
