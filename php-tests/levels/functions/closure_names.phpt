--TEST--
A closure is named for its place
--INI--
phorc.language=8.4
--FILE--
<?php
namespace App;
class A { public function make() { return fn() => fn() => __FUNCTION__; } }
function make() { return function () { return __METHOD__; }; }
echo (new A)->make()()(), "\n", make()(), "\n";
$reflection = new \ReflectionFunction(make());
var_dump($reflection->getShortName(), $reflection->getNamespaceName(), $reflection->inNamespace());
echo (fn() => debug_backtrace()[0]['function'])(), "\n";
print_r(make());
?>
--EXPECTF--
{closure:{closure:App\A::make():3}:3}
{closure:App\make():4}
string(22) "{closure:App\make():4}"
string(0) ""
bool(false)
{closure:%s:8}
Closure Object
(
    [name] => {closure:App\make():4}
    [file] => %s
    [line] => 4
)
