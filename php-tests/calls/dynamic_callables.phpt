--TEST--
Callables that are named by values
--FILE--
<?php
class Magic {
    public function __call($name, $arguments) {}
    public static function known() {}
    public function takes(callable $callback) {}
    public function run() {
        $name = 'Magic::missing';
        attempt(fn() => $name());
        $this->takes('self::known');
    }
}
(new Magic)->run();
attempt(fn() => new Closure);
print_r(function () { static $later = NOT_YET; });

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECTF--
Error: Non-static method Magic::missing() cannot be called statically

Deprecated: Use of "self" in callables is deprecated in %s on line 5
Error: Instantiation of class Closure is not allowed
Closure Object
(
    [static] => Array
        (
            [later] => <constant ast>
        )

)
