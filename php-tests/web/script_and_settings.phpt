--TEST--
Which script runs, and with which settings
--FILE--
<?php
require __DIR__ . '/gateway.inc';
put('site/app/page.php', "#!/bin/sh\n" . '<?php
    foreach (["PHP_SELF", "PATH_INFO", "SCRIPT_FILENAME", "PATH_TRANSLATED"] as $name) echo $_SERVER[$name] ?? "-", " ";
    echo getcwd(), " ", ini_get("precision"), " ", ini_get("user_agent"), " ", ini_get("allow_url_fopen"), " ";
    var_dump(ini_set("from", "script"), $_GET, function_exists("cli_set_process_title"));');
put('.user.ini', "precision=5\nuser_agent=outer\nallow_url_fopen=0\nfrom=user");
put('site/app/.user.ini', 'precision=7');
put('php.ini', "[PATH=$root/site/]\nfrom=administrator\n[PATH=$root/sit]\nuser_agent=wrong");
request('site/app/page.php/more/path', ['SCRIPT_NAME' => '/site/app/page.php', 'PATH_INFO' => '/more/path']);
request('site/app/page.php', [], ['-c', "$root/php.ini"]);
gateway(['A' => 'b'], ['-f', 'site/app/page.php', 'x=1', 'y']);
gateway(['A' => 'b'], ['-q', '-C'], '<?php echo PHP_SAPI;');
// A web server makes a query without "=" the command line.
put('.user.ini', '');
put('page.php', '<?php header_remove("X-Powered-By"); echo ini_get("precision");');
request('page.php', ['QUERY_STRING' => '%20%2dd+precision%3d3'], ['-d', 'precision=3']);
?>
--EXPECT--
Content-type: text/html; charset=UTF-8|
|
/site/app/page.php/more/path /more/path ROOT/site/app/page.php ROOT/more/path ROOT/site/app 7 outer 1 string(4) "user"
array(0) {
}
bool(false)

=> 0
Content-type: text/html; charset=UTF-8|
|
 - ROOT/site/app/page.php - ROOT/site/app 7 outer 1 bool(false)
array(0) {
}
bool(false)

=> 0
 - - - ROOT/site/app 14  1 string(0) ""
array(2) {
  ["x"]=>
  string(1) "1"
  ["y"]=>
  string(0) ""
}
bool(false)

=> 0
cgi-fcgi
=> 0
Content-type: text/html; charset=UTF-8|
|
14
=> 0
