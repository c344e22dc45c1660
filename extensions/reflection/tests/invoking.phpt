--TEST--
Invoking checks the receiver, and passes names and references
--FILE--
<?php
function attempt(callable $action) {
    try {
        echo json_encode($action()), "\n";
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), "\n";
    }
}
class Counter {
    private function add(int &$total, int $step = 1) { return $total += $step; }
    static function kind() { return static::class; }
}
class Tally extends Counter {}
$add = new ReflectionMethod(Counter::class, 'add');
$total = 1;
attempt(function () use ($add, &$total) { return $add->invokeArgs(new Tally, ['step' => 4, 'total' => &$total]); });
echo $total, "\n";
attempt(fn() => $add->invoke(null));
attempt(fn() => $add->invoke(new stdClass));
attempt(fn() => (new ReflectionMethod('Tally::kind'))->invoke(new stdClass));
attempt(fn() => (new ReflectionMethod(fn($n) => $n, '__invoke'))->invoke(fn($n) => $n * 2, n: 21));
attempt(fn() => (new ReflectionFunction('str_pad'))->invoke('a', 3, pad_string: '-'));
attempt(fn() => (new ReflectionClass(Counter::class))->newInstance(1));
attempt(fn() => (new ReflectionClass(Generator::class))->newInstanceWithoutConstructor());
?>
--EXPECT--
5
5
ReflectionException: Trying to invoke non static method Counter::add() without an object
ReflectionException: Given object is not an instance of the class this method was declared in
"Tally"
42
"a--"
ReflectionException: Class Counter does not have a constructor, so you cannot pass any constructor arguments
ReflectionException: Class Generator is an internal class marked as final that cannot be instantiated without invoking its constructor
