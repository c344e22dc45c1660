--TEST--
Zones give their transitions, locations and abbreviations, and survive serialization
--FILE--
<?php
$zone = new DateTimeZone('Africa/Douala');
echo json_encode($zone->getLocation()), "\n";
echo json_encode((new DateTimeZone('America/New_York'))->getTransitions(1609459200, 1640995200)), "\n";
echo json_encode(array_slice(timezone_abbreviations_list()['bst'], 0, 2)), "\n";
foreach (['EDT', '-03:30', 'Asia/Tokyo'] as $name) {
    echo unserialize(serialize(new DateTime("2021-06-01 $name")))->format('c e I'), "\n";
}
?>
--EXPECT--
{"country_code":"CM","latitude":4.05,"longitude":9.69999,"comments":""}
[{"ts":1609459200,"time":"2021-01-01T00:00:00+00:00","offset":-18000,"isdst":false,"abbr":"EST"},{"ts":1615705200,"time":"2021-03-14T07:00:00+00:00","offset":-14400,"isdst":true,"abbr":"EDT"},{"ts":1636264800,"time":"2021-11-07T06:00:00+00:00","offset":-18000,"isdst":false,"abbr":"EST"}]
[{"dst":true,"offset":3600,"timezone_id":"Europe\/London"},{"dst":false,"offset":3600,"timezone_id":"Europe\/London"}]
2021-06-01T00:00:00-04:00 EDT 1
2021-06-01T00:00:00-03:30 -03:30 0
2021-06-01T00:00:00+09:00 Asia/Tokyo 0
