--TEST--
A request's query, cookies, form and credentials
--FILE--
<?php
require __DIR__ . '/gateway.inc';
put('page.php', '<?php $_GET["later"] = 1;
    echo json_encode([$_GET, $_POST, $_COOKIE, $_REQUEST, getallheaders(), $_SERVER["argv"]]), "\n";
    echo $_SERVER["PHP_AUTH_USER"] ?? "-", " ", $_SERVER["PHP_AUTH_PW"] ?? "-", " ", file_get_contents("php://input");');
$form = ['CONTENT_TYPE' => 'application/x-www-form-urlencoded; charset=UTF-8'];
request('page.php', $form + ['QUERY_STRING' => 'a[x]=1&b.c=2+3', 'HTTP_AUTHORIZATION' => 'Basic dXNlcjpwOnc=',
    'HTTP_COOKIE' => 'k=a+b%21; k=second;  bare; ..Host-id=1; __Host-id=2; l%5B=3'], [], 'a[y]=2&&z=%41');
request('page.php', $form, ['-d', 'max_input_vars=2'], 'a=1&b=2&c=3&d=4');
request('page.php', $form, ['-d', 'post_max_size=3'], 'a=12');
request('page.php', $form, ['-d', 'post_max_size=3', '-d', 'display_startup_errors=0'], 'a=12');
request('page.php', $form + ['REQUEST_METHOD' => 'PUT'], [], 'a=1');
request('page.php', $form + ['CONTENT_LENGTH' => 3], [], 'a=1&beyond=2');
put('large.php', '<?php $input = fopen("php://input", "r"); echo md5(stream_get_contents($input)), " ";
    fseek($input, -5, SEEK_END); echo fread($input, 9);');
request('large.php', ['REQUEST_METHOD' => 'PUT'], [], str_repeat('0123456789', 300000));
?>
--EXPECT--
Content-type: text/html; charset=UTF-8|
|
[{"a":{"x":"1"},"b_c":"2 3","later":1},{"a":{"y":"2"},"z":"A"},{"k":"a+b!","bare":"","__Host-id":"2","l%5B":"3"},{"a":{"x":"1","y":"2"},"b_c":"2 3","z":"A","k":"a+b!","bare":"","__Host-id":"2","l%5B":"3"},{"Content-Type":"application\/x-www-form-urlencoded; charset=UTF-8","Authorization":"Basic dXNlcjpwOnc=","Cookie":"k=a+b%21; k=second;  bare; ..Host-id=1; __Host-id=2; l%5B=3","Content-Length":"13"},["a[x]=1&b.c=2","3"]]
user p:w a[y]=2&&z=%41
=> 0
Content-type: text/html; charset=UTF-8|
|

Warning: PHP Request Startup: Input variables exceeded 2. To increase the limit change max_input_vars in php.ini. in Unknown on line 0
[{"later":1},{"a":"1","b":"2","c":"3"},[],{"a":"1","b":"2","c":"3"},{"Content-Type":"application\/x-www-form-urlencoded; charset=UTF-8","Content-Length":"15"},[]]
- - a=1&b=2&c=3&d=4
=> 0
Content-type: text/html; charset=UTF-8|
|

Warning: PHP Request Startup: POST Content-Length of 4 bytes exceeds the limit of 3 bytes in Unknown on line 0
[{"later":1},[],[],[],{"Content-Type":"application\/x-www-form-urlencoded; charset=UTF-8","Content-Length":"4"},[]]
- - a=12
=> 0
Content-type: text/html; charset=UTF-8|
|
[{"later":1},[],[],[],{"Content-Type":"application\/x-www-form-urlencoded; charset=UTF-8","Content-Length":"4"},[]]
- - a=12
=> 0
Content-type: text/html; charset=UTF-8|
|
[{"later":1},[],[],[],{"Content-Type":"application\/x-www-form-urlencoded; charset=UTF-8","Content-Length":"3"},[]]
- - a=1
=> 0
Content-type: text/html; charset=UTF-8|
|
[{"later":1},{"a":"1"},[],{"a":"1"},{"Content-Type":"application\/x-www-form-urlencoded; charset=UTF-8","Content-Length":"3"},[]]
- - a=1
=> 0
Content-type: text/html; charset=UTF-8|
|
55a95d24c5e52ee25a245028a1768961 56789
=> 0
