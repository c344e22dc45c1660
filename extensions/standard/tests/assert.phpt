--TEST--
assert() throws, warns or calls back
--FILE--
<?php
attempt(fn() => assert(1 > 2));
attempt(fn() => assert(false, new DomainException('own')));
assert_options(ASSERT_EXCEPTION, 0);
assert_options(ASSERT_CALLBACK, fn($file, $line, $code, $description) => print("callback $description\n"));
var_dump(assert(false, 'described'));
assert_options(ASSERT_ACTIVE, 0);
var_dump(assert(false));

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECTF--
AssertionError: assert(1 > 2)
DomainException: own
callback described

Warning: assert(): described failed in %s on line 6
bool(false)
bool(true)
