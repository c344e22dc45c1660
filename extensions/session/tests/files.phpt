--TEST--
A session is stored in PHP's format, read back, renamed and destroyed
--EXTENSIONS--
session
--FILE--
<?php
ob_start();
mkdir($folder = __DIR__ . '/files.tmp');
$options = ['save_path' => $folder, 'gc_probability' => 0];
session_id('abc');
session_start($options);
$_SESSION = ['list' => [1, 2.5], 'object' => $object = new stdClass, 'same' => $object];
session_write_close();
echo file_get_contents("$folder/sess_abc"), "\n";
session_start($options);
var_dump($_SESSION['object'] === $_SESSION['same'], session_regenerate_id(true), file_exists("$folder/sess_abc"));
var_dump(session_destroy(), rmdir($folder));
session_id('../outside');
var_dump(@session_start(['save_path' => __DIR__]));
--EXPECT--
list|a:2:{i:0;i:1;i:1;d:2.5;}object|O:8:"stdClass":0:{}same|r:4;
bool(true)
bool(true)
bool(false)
bool(true)
bool(true)
bool(false)
