--TEST--
Unimplemented methods are counted, and the first three named
--FILE--
<?php
interface Wide { function a(); function b(); function c(); function d(); }
class Narrow implements Wide {}
?>
--EXPECTF--
Fatal error: Class Narrow contains 4 abstract methods and must therefore be declared abstract or implement the remaining methods (Wide::a, Wide::b, Wide::c, ...) in %s on line 3
