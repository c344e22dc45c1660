--TEST--
createFromFormat resets fields and reports problems
--FILE--
<?php
foreach ([['!d/m/y', '31/12/69'], ['Y-m-d|', '2021-02-30'], ['|z', '40'], ['e!', '+02:00'], ['U.u', '86400.25'],
    ['!D', 'tues'], ['!H:i+', '10:20 more'], ['!H:i', '10']] as [$format, $text]) {
    $date = DateTime::createFromFormat($format, $text);
    echo $date ? $date->format('Y-m-d H:i:s.v e') : 'false', ' ', json_encode(DateTime::getLastErrors()), "\n";
}
?>
--EXPECT--
2069-12-31 00:00:00.000 UTC false
2021-03-02 00:00:00.000 UTC {"warning_count":1,"warnings":{"10":"The parsed date was invalid"},"error_count":0,"errors":[]}
1970-02-10 00:00:00.000 UTC false
1970-01-01 00:00:00.000 +02:00 false
1970-01-02 00:00:00.250 +00:00 false
false {"warning_count":0,"warnings":[],"error_count":1,"errors":["A textual day could not be found"]}
1970-01-01 10:20:00.000 UTC {"warning_count":1,"warnings":{"5":"Trailing data"},"error_count":0,"errors":[]}
false {"warning_count":0,"warnings":[],"error_count":1,"errors":{"2":"Not enough data available to satisfy format"}}
