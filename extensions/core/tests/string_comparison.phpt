--TEST--
The strcmp() family
--FILE--
<?php
echo json_encode([strcmp('a', 'a'), strcmp('a', 'ab'), strncmp('abc', 'abd', 2), strcasecmp('HI', 'hi')]), "\n";
echo json_encode([strcmp('b', 'a') > 0, strncasecmp('aB', 'Ac', 9) < 0, strlen("a\0b")]), "\n";
attempt(fn() => strncmp('a', 'b', -1));

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECT--
[0,-1,0,0]
[true,true,3]
ValueError: strncmp(): Argument #3 ($length) must be greater than or equal to 0
