--TEST--
Source, INI, CSV and JSON files with a byte-order mark, CRLF, Latin-1 or no final newline
--FILE--
<?php
$folder = sys_get_temp_dir() . '/données 日本 ' . getmypid();
mkdir($folder);
$forms = [
    'plain' => fn ($text) => $text,
    'mark' => fn ($text) => "\xEF\xBB\xBF$text",
    'CRLF' => fn ($text) => str_replace("\n", "\r\n", $text),
    'CR' => fn ($text) => str_replace("\n", "\r", $text),
    'Latin-1' => fn ($text) => str_replace('é', "\xE9", $text),
    'unended' => fn ($text) => substr($text, 0, -1),
];
$readers = [
    "<?php\n// note\n\$café = <<<TEXT\n  é\n  b\n  TEXT;\necho \$café, __LINE__ ?>\n" => function ($path) {
        ob_start();
        include $path;
        return ob_get_clean();
    },
    "[café]\n; note\nname = \"é\nb\"\nsize = 3 \n" => fn ($path) => parse_ini_file($path, true, INI_SCANNER_TYPED),
    "\"name\",size\n\"é\nb\",3\n" => function ($path) {
        $file = fopen($path, 'r');
        return [fgetcsv($file), fgetcsv($file), fgetcsv($file)];
    },
    "{\n\"name\": \"é\"\n}\n" => fn ($path) => json_decode(file_get_contents($path), true) ?? json_last_error_msg(),
];
foreach ($readers as $text => $read) {
    foreach ($forms as $name => $save) {
        file_put_contents("$folder/résumé", $save($text));
        echo "$name: ", addcslashes(serialize($read("$folder/résumé")), "\0..\37\177..\377"), "\n";
    }
}
var_dump(array_map(basename(...), glob("$folder/*")));
unlink("$folder/résumé");
rmdir($folder);
?>
--EXPECT--
plain: s:5:"\303\251\nb7";
mark: s:8:"\357\273\277\303\251\nb7";
CRLF: s:6:"\303\251\r\nb7";
CR: s:5:"\303\251\rb7";
Latin-1: s:4:"\351\nb7";
unended: s:5:"\303\251\nb7";
plain: a:1:{s:5:"caf\303\251";a:2:{s:4:"name";s:4:"\303\251\nb";s:4:"size";i:3;}}
mark: a:1:{s:5:"caf\303\251";a:2:{s:4:"name";s:4:"\303\251\nb";s:4:"size";i:3;}}
CRLF: a:1:{s:5:"caf\303\251";a:2:{s:4:"name";s:5:"\303\251\r\nb";s:4:"size";i:3;}}
CR: a:1:{s:5:"caf\303\251";a:2:{s:4:"name";s:4:"\303\251\rb";s:4:"size";i:3;}}
Latin-1: a:1:{s:4:"caf\351";a:2:{s:4:"name";s:3:"\351\nb";s:4:"size";i:3;}}
unended: a:1:{s:5:"caf\303\251";a:2:{s:4:"name";s:4:"\303\251\nb";s:4:"size";s:2:"3 ";}}
plain: a:3:{i:0;a:2:{i:0;s:4:"name";i:1;s:4:"size";}i:1;a:2:{i:0;s:4:"\303\251\nb";i:1;s:1:"3";}i:2;b:0;}
mark: a:3:{i:0;a:2:{i:0;s:9:"\357\273\277"name"";i:1;s:4:"size";}i:1;a:2:{i:0;s:4:"\303\251\nb";i:1;s:1:"3";}i:2;b:0;}
CRLF: a:3:{i:0;a:2:{i:0;s:4:"name";i:1;s:4:"size";}i:1;a:2:{i:0;s:5:"\303\251\r\nb";i:1;s:1:"3";}i:2;b:0;}
CR: a:3:{i:0;a:3:{i:0;s:4:"name";i:1;s:11:"size\r"\303\251\rb"";i:2;s:1:"3";}i:1;b:0;i:2;b:0;}
Latin-1: a:3:{i:0;a:2:{i:0;s:4:"name";i:1;s:4:"size";}i:1;a:2:{i:0;s:3:"\351\nb";i:1;s:1:"3";}i:2;b:0;}
unended: a:3:{i:0;a:2:{i:0;s:4:"name";i:1;s:4:"size";}i:1;a:2:{i:0;s:4:"\303\251\nb";i:1;s:1:"3";}i:2;b:0;}
plain: a:1:{s:4:"name";s:2:"\303\251";}
mark: s:12:"Syntax error";
CRLF: a:1:{s:4:"name";s:2:"\303\251";}
CR: a:1:{s:4:"name";s:2:"\303\251";}
Latin-1: s:56:"Malformed UTF-8 characters, possibly incorrectly encoded";
unended: a:1:{s:4:"name";s:2:"\303\251";}
array(1) {
  [0]=>
  string(8) "résumé"
}
