--TEST--
Unusual arguments and inputs give PHP's results
--FILE--
<?php
function attempt(callable $action): void {
    try {
        echo json_encode($action()), "\n";
    } catch (Error $error) {
        echo $error::class, ': ', $error->getMessage(), "\n";
    }
}
$numbers = [2, 1];
attempt(fn () => usort($numbers, fn ($left, $right) => $left > $right));
attempt(fn () => array_filter(['a' => 1], fn (...$arguments) => count($arguments) === 1, 7));
attempt(fn () => pos((object) ['a' => 1]));
attempt(fn () => join('text'));
attempt(fn () => array_multisort($numbers, 99));
attempt(fn () => http_build_query((object) ['a'], 'n_') . ' ' . http_build_query(['a'], 'n_'));
attempt(fn () => ip2long("127.0.0.1\0"));
attempt(fn () => escapeshellcmd('é& "é;" e|'));
attempt(fn () => array_map(fn ($letter) => idate($letter, 86400 * 40 + 13 * 3600), ['n', 'j', 'G', 'g']));
attempt(fn () => spl_autoload_extensions('.lib'));

foreach (["mode = 0755\n", "who = it's\nnext = 1\n", 'word = abc$', 'empty = ; note', "a = 1\nnone"] as $text) {
    attempt(fn () => @parse_ini_string($text, false, INI_SCANNER_TYPED));
}
$file = tempnam(sys_get_temp_dir(), 'corner');
file_put_contents($file, "a = 1\0b = 2\n");
attempt(fn () => parse_ini_file($file));
file_put_contents($file, "#!/usr/bin/env php\n<?php  echo 1;");
attempt(fn () => php_strip_whitespace($file));
unlink($file);

$stream = fopen('data:,a%0Ab%0A', 'r');
attempt(fn () => [fgets($stream), feof($stream), fgets($stream), feof($stream)]);
$stream = fopen('php://temp', 'w+');
attempt(fn () => [fwrite($stream, "a\nb\nc\n"), rewind($stream), fgets($stream), fwrite($stream, 'B'), feof($stream)]);
?>
--EXPECTF--
Deprecated: usort(): Returning bool from comparison function is deprecated, return an integer less than, equal to, or greater than zero in %s on line %d
true
{"a":1}

Deprecated: pos(): Calling pos() on an object is deprecated in %s on line %d
1
TypeError: join(): Argument #1 ($array) must be of type array, string given
ValueError: array_multisort(): Argument #2 must be a valid sort flag
"0=a n_0=a"
ValueError: ip2long(): Argument #1 ($ip) must not contain any null bytes
"\u00e9''\\& \"\u00e9\"\"\\;\" e\\|"
[2,10,13,1]
".lib"
{"mode":755}
{"who":"it"}
{"word":"abc"}
false
{"a":1}
{"a":"1","b":"2"}
"<?php  echo 1;"
["a\n",false,"b\n",true]
[6,true,"a\n",1,false]
