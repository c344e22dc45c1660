--TEST--
func_get_args() and debug_backtrace() see the arguments as they are now
--FILE--
<?php
function show($first, #[SensitiveParameter] $second) {
    $first = 'changed';
    echo json_encode([func_num_args(), func_get_args(), func_get_arg(2)]), "\n";
    debug_print_backtrace();
    echo json_encode(array_keys(debug_backtrace(DEBUG_BACKTRACE_IGNORE_ARGS)[0])), "\n";
    try {
        func_get_arg(3);
    } catch (ValueError $error) {
        echo $error->getMessage(), "\n";
    }
}
show(1, 2, 3);
attempt(fn() => array_map('func_get_arg', [0]));

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECTF--
[3,["changed",2,3],3]
#0 %s(13): show('changed', Object(SensitiveParameterValue), 3)
["file","line","function"]
func_get_arg(): Argument #1 ($position) must be less than the number of the arguments passed to the currently executed function
Error: Cannot call func_get_arg() dynamically
