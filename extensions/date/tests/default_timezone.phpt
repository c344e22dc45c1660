--TEST--
The default time zone is checked against the system's zones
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

foreach (['Asia/Tokyo', 'No/Where', 'Asia', '../zoneinfo/UTC', '', 'UTC'] as $name) {
    attempt(fn() => [date_default_timezone_set($name), date_default_timezone_get(), gettimeofday()['minuteswest']]);
}
?>
--EXPECT--
[true,"Asia/Tokyo",-540]
[date_default_timezone_set(): Timezone ID 'No/Where' is invalid] [false,"Asia/Tokyo",-540]
[date_default_timezone_set(): Timezone ID 'Asia' is invalid] [false,"Asia/Tokyo",-540]
[date_default_timezone_set(): Timezone ID '../zoneinfo/UTC' is invalid] [false,"Asia/Tokyo",-540]
[date_default_timezone_set(): Timezone ID '' is invalid] [false,"Asia/Tokyo",-540]
[true,"UTC",0]
