--TEST--
exit is a function
--INI--
phorc.language=8.4
--FILE--
<?php
function attempt(callable $action): void {
    try {
        $action();
    } catch (Throwable $e) {
        echo $e::class, ': ', $e->getMessage(), "\n";
    }
}

var_dump(function_exists('exit'), is_callable('die'));
attempt(fn() => exit([]));
$leave = exit(...);
echo new ReflectionFunction($leave);
register_shutdown_function(fn() => die(status: "shutdown\n"));
try {
    array_map('exit', ["bye\n"]);
} finally {
    echo "not reached\n";
}
?>
--EXPECT--
bool(true)
bool(true)
TypeError: exit(): Argument #1 ($status) must be of type string|int, array given
Closure [ <internal:Core> function exit ] {

  - Parameters [1] {
    Parameter #0 [ <optional> string|int $status = 0 ]
  }
  - Return [ never ]
}
bye
shutdown
