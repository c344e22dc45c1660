<?php

error_reporting(E_ALL);
set_error_handler(function (int $level, string $message): void {
    echo [E_WARNING => 'Warning', E_NOTICE => 'Notice', E_DEPRECATED => 'Deprecated'][$level], ": $message\n";
});

/** Prints each action's diagnostics, and on one line what it gives or throws. */
function show(callable ...$actions): void
{
    foreach ($actions as $action) {
        try {
            echo json_encode($action(), JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_UNICODE
                | JSON_UNESCAPED_SLASHES | JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR), "\n";
        } catch (Throwable $thrown) {
            echo $thrown::class, ': ', $thrown->getMessage(), "\n";
        }
    }
}

/**
 * Shows the function's outcome for each list of arguments.
 *
 * @param list<mixed> ...$argumentLists
 */
function show_calls(callable $function, array ...$argumentLists): void
{
    foreach ($argumentLists as $arguments) {
        show(fn (): mixed => $function(...$arguments));
    }
}
