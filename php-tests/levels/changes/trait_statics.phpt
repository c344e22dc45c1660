--TEST--
A class that uses a trait has its own static properties
--INI--
phorc.language=8.5
--FILE--
<?php
function attempt(callable $action): void {
    try {
        $action();
    } catch (Throwable $e) {
        echo $e::class, ': ', $e->getMessage(), "\n";
    }
}

trait Counts { public static $count = 0; const KIND = 'trait'; public $mode = 'trait'; }
class A { use Counts; }
class B extends A { use Counts; }
class Base { const KIND = 'base'; public $mode = 'base'; }
class C extends Base { use Counts; }
B::$count++;
var_dump(A::$count, B::$count, C::KIND, (new C)->mode);
attempt(function () { class D { use Missing; } });
?>
--EXPECT--
int(0)
int(1)
string(5) "trait"
string(5) "trait"
Error: Trait "Missing" not found
