--TEST--
The status and headers of a CGI response
--FILE--
<?php
require __DIR__ . '/gateway.inc';
foreach ([
    'echo "plain"; print_r(headers_list());',
    'header("Location: /there");',
    'header("HTTP/1.1 418 Short and stout"); header("Content-Type: text/plain");',
    'http_response_code(304); header("Content-Type: a/b");',
    'http_response_code(299); header("Status: 201 Mine"); header("Status: 202 Second");',
    'header("A: 1\r\nB: 2");',
    'ini_set("display_errors", 0); ini_set("log_errors", 0); missing();',
    'header("X-A:  1"); setcookie("k", "v w"); echo json_encode(apache_response_headers());',
] as $code) {
    put('page.php', "<?php $code");
    request('page.php');
}
request('page.php', ['REQUEST_METHOD' => 'HEAD']);
request('missing.php');
?>
--EXPECT--
Content-type: text/html; charset=UTF-8|
|
plainArray
(
    [0] => Content-type: text/html; charset=UTF-8
)

=> 0
Status: 302 Found|
Location: /there|
Content-type: text/html; charset=UTF-8|
|

=> 0
Status: 418 Short and stout|
Content-type: text/plain;charset=UTF-8|
|

=> 0
Status: 304 Not Modified|
|

=> 0
Status: 202 Second|
Content-type: text/html; charset=UTF-8|
|

=> 0
Content-type: text/html; charset=UTF-8|
|

Warning: Header may not contain more than a single header, new line detected in ROOT/page.php on line 1

=> 0
Status: 500 Internal Server Error|
Content-type: text/html; charset=UTF-8|
|

=> 255
X-A:  1|
Set-Cookie: k=v%20w|
Content-type: text/html; charset=UTF-8|
|
{"X-A":"1","Set-Cookie":"k=v%20w"}
=> 0
X-A:  1|
Set-Cookie: k=v%20w|
Content-type: text/html; charset=UTF-8|
|

=> 0
Status: 404 Not Found|
Content-type: text/html; charset=UTF-8|
|
No input file specified.

=> 255
