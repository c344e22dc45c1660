--TEST--
Serving requests from an archive
--EXTENSIONS--
phar
--INI--
phar.readonly=0
--FILE--
<?php
require __DIR__ . '/../../../php-tests/web/gateway.inc';
$phar = new Phar("$root/site.phar");
$phar['index.php'] = '<?php $global = 1; echo json_encode([isset($GLOBALS["global"]), $_SERVER["PATH_INFO"], $_SERVER["REQUEST_URI"], $_SERVER["PHAR_REQUEST_URI"]], 64);';
$phar['style.css'] = 'p {}';
$phar->setStub('<?php count($_SERVER); Phar::mungServer(["REQUEST_URI"]);
    Phar::webPhar(rewrite: fn($path) => $path === "/secret" ? false : $path); echo "not reached"; __HALT_COMPILER();');
$options = str_contains(shell_exec(getenv('TEST_PHP_EXECUTABLE') . ' -n -m'), 'Phar') ? [] : ['-d', 'extension=phar'];
foreach (['/', '/index.php/more', '/style.css', '/missing', '/secret'] as $path) {
    request('site.phar', ['SCRIPT_NAME' => '/site.phar', 'PATH_INFO' => $path, 'REQUEST_URI' => "/site.phar$path"], $options);
}
?>
--EXPECT--
Status: 301 Moved Permanently|
Location: /site.phar/index.php|
Content-type: text/html; charset=UTF-8|
|

=> 0
Content-type: text/html; charset=UTF-8|
|
[true,"/more","/index.php/more","/site.phar/index.php/more"]
=> 0
Content-type: text/css;charset=UTF-8|
Content-length: 4|
|
p {}
=> 0
Status: 404 Not Found|
Content-type: text/html; charset=UTF-8|
|
<html>
 <head>
  <title>File Not Found</title>
 </head>
 <body>
  <h1>404 - File Not Found</h1>
 </body>
</html>
=> 0
Status: 403 Access Denied|
Content-type: text/html; charset=UTF-8|
|
<html>
 <head>
  <title>Access Denied</title>
 </head>
 <body>
  <h1>403 - File Access Denied</h1>
 </body>
</html>
=> 0
