--TEST--
Refused: deprecated property
--INI--
phorc.language=8.4
--FILE--
<?php
class A { #[Deprecated] public $a; }
?>
--EXPECTF--
Fatal error: Attribute "Deprecated" cannot target property (allowed targets: function, method, class constant) in %s on line 2
