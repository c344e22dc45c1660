--TEST--
A class constant is fetched by a computed name
--INI--
phorc.language=8.3
--FILE--
<?php
function attempt(callable $action): void {
    try {
        $action();
    } catch (Throwable $e) {
        echo $e::class, ': ', $e->getMessage(), "\n";
    }
}

class A { const X = 1; const Y = 2; private const Z = 3; const SUM = self::{'X'} + self::{'Y' . ''}; }
enum E { case One; }
foreach (['X', 'Y', 'class', 'Z', 'W', 1, null] as $name) attempt(fn() => var_dump(A::{$name}));
$name = 'One';
$object = new A;
var_dump(E::{$name}, $object::{'X'}, A::SUM);
?>
--EXPECT--
int(1)
int(2)
string(1) "A"
Error: Cannot access private constant A::Z
Error: Undefined constant A::W
TypeError: Cannot use value of type int as class constant name
TypeError: Cannot use value of type null as class constant name
enum(E::One)
int(1)
int(3)
