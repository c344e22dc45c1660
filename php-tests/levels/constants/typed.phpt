--TEST--
Typed class constants are checked, converted and reflected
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

interface I { const int|string ID = 1; }
enum E { case A; const self FIRST = self::A; }
define('LATE', 'x');
class A implements I {
    const int ID = 2;
    final protected const ?float RATE = 3;
    const array LIST = [1], EMPTY = [];
    const int BAD = LATE;
    const E CASE = E::A;
    const PLAIN = 1;
}
var_dump(A::ID, A::LIST, A::CASE, E::FIRST);
attempt(fn() => A::BAD);
$rate = new ReflectionClassConstant('A', 'RATE');
var_dump($rate->getValue(), (string) $rate->getType(), $rate->hasType());
var_dump((new ReflectionClassConstant('A', 'PLAIN'))->getType());
echo $rate;
?>
--EXPECT--
int(2)
array(1) {
  [0]=>
  int(1)
}
enum(E::A)
enum(E::A)
TypeError: Cannot assign string to class constant A::BAD of type int
float(3)
string(6) "?float"
bool(true)
NULL
Constant [ final protected ?float RATE ] { 3 }
