--TEST--
Replacing by text and by callback
--FILE--
<?php
function attempt(callable $code) {
    try {
        echo json_encode($code(), JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_PRESERVE_ZERO_FRACTION), "\n";
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), "\n";
    }
}
set_error_handler(function ($level, $message) { echo "[$message] "; });

attempt(fn() => [preg_replace('/(a)(b)?/', '[$2|\1|${1}1|\$1|\\\\|$9|$]', 'aab', -1, $count), $count]);
attempt(fn() => [preg_replace('/x*/', '-', 'axb'), preg_replace(['/a/', '/b/'], ['b'], ['k' => 'abc'], 1)]);
attempt(fn() => preg_filter('/\d/', '#', ['a1', 'b']));
attempt(fn() => preg_replace_callback('/\w+/', fn($m) => preg_replace('/(.)(.)/', '$2$1', $m[0]), 'abcd ef'));
attempt(fn() => preg_replace_callback_array(['/a/' => fn() => 'b', '/b/' => fn($m) => $m[0][1]], 'ab', flags: PREG_OFFSET_CAPTURE));
attempt(fn() => preg_replace_callback('/a/', fn() => throw new Exception('stop'), 'a'));
?>
--EXPECT--
["[|a|a1|$1|\\||$][b|a|a1|$1|\\||$]",2]
["-a--b-",{"k":"bc"}]
["a#"]
"badc fe"
"01"
Exception: stop
