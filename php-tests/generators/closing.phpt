--TEST--
Closing a generator runs finally blocks and restores the error level
--FILE--
<?php
function pending() {
    try {
        throw new Exception('pending');
    } finally {
        try {
            yield;
        } finally {
            echo "finally\n";
        }
    }
}
attempt(fn() => pending()->current());

function silenced() { @print(yield); }
silenced()->current();
var_dump(error_reporting() === E_ALL);

class Unfinished {
    public function __destruct() { echo "not constructed\n"; }
}
function constructing() { new Unfinished(yield); }
constructing()->current();

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECT--
finally
Exception: pending
bool(true)
