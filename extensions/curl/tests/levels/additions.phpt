--TEST--
curl_multi_get_handles() and the deprecation of curl_close()
--INI--
phorc.language=8.5
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
$multi = curl_multi_init();
$handles = [curl_init(), curl_init()];
array_map(fn ($handle) => curl_multi_add_handle($multi, $handle), $handles);
show(fn () => curl_multi_get_handles($multi) === $handles,
    fn () => curl_multi_remove_handle($multi, $handles[0]),
    fn () => curl_multi_get_handles($multi) === [$handles[1]], fn () => curl_close($handles[0]),
    fn () => curl_setopt($handles[0], CURLOPT_INFILESIZE_LARGE, 1 << 40), fn () => curl_setopt($handles[0],
    CURLOPT_SERVER_RESPONSE_TIMEOUT, 1));
--EXPECT--
true
0
true
Deprecated: Function curl_close() is deprecated since 8.5, as it has no effect since PHP 8.0
null
true
true
