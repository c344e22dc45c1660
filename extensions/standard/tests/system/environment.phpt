--TEST--
The environment, the clocks and addresses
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

attempt(fn() => [putenv('SAMPLE_NAME=a=b'), getenv('SAMPLE_NAME'), getenv()['SAMPLE_NAME']]);
attempt(fn() => [putenv('SAMPLE_NAME'), getenv('SAMPLE_NAME')]);
attempt(fn() => putenv('=a'));
$start = hrtime(true);
usleep(2000);
attempt(fn() => [hrtime(true) - $start >= 2000000, abs(microtime(true) - time()) < 2, uniqid() !== uniqid()]);
attempt(fn() => sleep(-1));
attempt(fn() => [getservbyname('no-such-service', 'tcp'), long2ip(ip2long('10.0.0.255')), inet_ntop(inet_pton('0::1'))]);
?>
--EXPECT--
[true,"a=b","a=b"]
[true,false]
ValueError: putenv(): Argument #1 ($assignment) must have a valid syntax
[true,true,true]
ValueError: sleep(): Argument #1 ($seconds) must be greater than or equal to 0
[false,"10.0.0.255","::1"]
