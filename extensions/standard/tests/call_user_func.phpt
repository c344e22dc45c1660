--TEST--
A plain call_user_func() counts as a call from the script
--FILE--
<?php
declare(strict_types=1);
function typed(int $number) { debug_print_backtrace(); }
function increment(&$number) { ++$number; }
class Proxy {
    public function __call($name, $arguments) { call_user_func_array($name, $arguments); }
}
call_user_func('typed', 1);
call_user_func('typed', number: 2);
attempt(fn() => call_user_func_array('typed', ['3']));
$number = 1;
call_user_func_array([new Proxy, 'increment'], [&$number]);
var_dump($number);

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECTF--
#0 %s(8): typed(1)
#0 [internal function]: typed(2)
#1 %s(9): call_user_func('typed', number: 2)
TypeError: typed(): Argument #1 ($number) must be of type int, string given, called in %s on line 10
int(2)
