--TEST--
Reflection resolves self, lists enum cases and types builtin constants
--INI--
phorc.language=8.5
--FILE--
<?php
class A { public function f(self $x): ?self {} }
enum E: int { case A = 1; const B = self::A; }
echo (new ReflectionMethod('A', 'f'))->getReturnType(), "\n";
echo strstr(new ReflectionClass('E'), '- Static properties', true), "\n";
echo (new ReflectionClassConstant('ArrayObject', 'STD_PROP_LIST'))->getType(), "\n";
echo ReflectionMethod::createFromMethodName('A::f')->name, (new ReflectionMethod('A::f'))->name, "\n";
?>
--EXPECTF--
?A
Enum [ <user> enum E: int implements UnitEnum, BackedEnum ] {
  @@ %s 3-3

  - Enum cases [1] {
    Case A = 1
  }

  - Constants [1] {
    Constant [ public E B ] { Object }
  }

  
int
f
Deprecated: Calling ReflectionMethod::__construct() with 1 argument is deprecated, use ReflectionMethod::createFromMethodName() instead in %s on line 7
f
