--TEST--
A fatal error has a backtrace
--INI--
phorc.language=8.5
--FILE--
<?php
register_shutdown_function(fn() => print_r(array_column(error_get_last()['trace'], 'function')));
function declare_twice(#[SensitiveParameter] $secret, $open) { eval('class A {} class A {}'); }
declare_twice('password', 1);
?>
--EXPECTF--
Fatal error: Cannot redeclare class A (previously declared in %s(3) : eval()'d code:1) in %s(3) : eval()'d code on line 1
Stack trace:
#0 %s(3): eval()
#1 %s(4): declare_twice(Object(SensitiveParameterValue), 1)
#2 {main}
Array
(
    [0] => eval
    [1] => declare_twice
)
