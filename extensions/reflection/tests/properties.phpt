--TEST--
Properties are read and written past visibility, but not past their types
--FILE--
<?php
function attempt(callable $action) {
    try {
        echo json_encode($action()), "\n";
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), "\n";
    }
}
class Account {
    private const OPENING = 5;
    private float $balance = self::OPENING;
    private static int $count;
    public readonly string $owner;
}
$class = new ReflectionClass(Account::class);
$account = new Account;
var_dump($class->getDefaultProperties());
attempt(fn() => $class->getProperty('balance')->setValue($account, 'much'));
attempt(fn() => $class->getProperty('count')->getValue());
$class->setStaticPropertyValue('count', '7');
attempt(fn() => $class->getStaticProperties());
$owner = $class->getProperty('owner');
$owner->setValue($account, 'first');
attempt(fn() => $owner->setValue($account, 'second'));
attempt(fn() => $owner->getValue($account));
?>
--EXPECT--
array(1) {
  ["balance"]=>
  float(5)
}
TypeError: Cannot assign string to property Account::$balance of type float
Error: Typed static property Account::$count must not be accessed before initialization
{"count":7}
Error: Cannot modify readonly property Account::$owner
"first"
