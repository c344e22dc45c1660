--TEST--
Global constants take attributes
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

#[Unit('m')]
const LENGTH = 3;
#[Deprecated('use LENGTH', since: '2.0')]
const SIZE = 4;
for ($i = 0; $i < 2; $i++) echo SIZE, constant('SIZE'), "\n";
$constant = new ReflectionConstant('LENGTH');
var_dump($constant->getAttributes()[0]->newInstance(), $constant->getAttributes()[0]->getTarget());
var_dump($constant->getFileName() === __FILE__, $constant->getExtensionName(), $constant->isDeprecated());
echo $constant, new ReflectionConstant('SIZE'), new ReflectionConstant('E_ERROR');
var_dump((new ReflectionConstant('E_ERROR'))->getExtensionName());
attempt(fn() => new ReflectionConstant('MISSING'));
#[Attribute(Attribute::TARGET_CONSTANT)]
class Unit { public function __construct(public string $name) {} }
?>
--EXPECTF--
Deprecated: Constant SIZE is deprecated since 2.0, use LENGTH in %s on line 14
4
Deprecated: Constant SIZE is deprecated since 2.0, use LENGTH in %s on line 14
4

Deprecated: Constant SIZE is deprecated since 2.0, use LENGTH in %s on line 14
4
Deprecated: Constant SIZE is deprecated since 2.0, use LENGTH in %s on line 14
4
object(Unit)#3 (1) {
  ["name"]=>
  string(1) "m"
}
int(64)
bool(true)
bool(false)
bool(false)
Constant [ int LENGTH ] { 3 }
Constant [ <deprecated> int SIZE ] { 4 }
Constant [ <persistent> int E_ERROR ] { 1 }
string(4) "Core"
ReflectionException: Constant "MISSING" does not exist
