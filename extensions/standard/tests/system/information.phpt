--TEST--
What a script can learn about its program and its own file
--INI--
assert.bail=1
--FILE--
<?php
function captured(callable $print): string {
    ob_start();
    $print();
    return ob_get_clean();
}
putenv('SAMPLE=<one>');
$page = captured(phpinfo(...));
foreach (['/\Aphpinfo.*/', '/^Server API.*/m', '/^assert.bail.*/m', '/^json support.*/m', '/^SAMPLE.*/m'] as $line) {
    echo preg_match($line, $page, $match) ? $match[0] : "no $line", "\n";
}
echo captured(fn () => phpinfo(0)), captured(fn () => phpcredits(0));
var_dump(str_contains(captured(fn () => phpcredits(CREDITS_DOCS)), 'PHP Documentation'));

chdir('/');
var_dump(getmyinode() === fileinode(__FILE__), getlastmod() === filemtime(__FILE__), getmyuid() === fileowner(__FILE__));
var_dump(ftok(__FILE__, 'a') >> 24, is_uploaded_file(__FILE__), move_uploaded_file(__FILE__, 'x'));

cli_set_process_title('worker 1');
var_dump(cli_get_process_title(), rtrim(file_get_contents('/proc/self/cmdline')), getenv('PATH') === $_SERVER['PATH']);

echo json_encode(get_meta_tags('data:,<META Name=geo.Place content="It is, here"><meta name="a"></head><meta name=b>'));
echo "\n", bin2hex(hebrev("\xE0\xE1 (\xE2) ab, \xE3.", 6)), " ", bin2hex(hebrev("\xE0 \xE1.")), "\n";
?>
--EXPECT--
phpinfo()
Server API => Command Line Interface
assert.bail => On => On
json support => enabled
SAMPLE => <one>
phpinfo()
PHP Credits
bool(true)
bool(true)
bool(true)
bool(true)
int(97)
bool(false)
bool(false)
string(8) "worker 1"
string(8) "worker 1"
bool(true)
{"geo_place":"It is, here","a":""}
28e22920e1e00a2ee3202c6162 2ee120e0
