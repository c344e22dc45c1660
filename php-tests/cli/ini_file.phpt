--TEST--
An INI file is read, and -d wins over it
--FILE--
<?php
$file = tempnam(sys_get_temp_dir(), 'ini');
file_put_contents($file, "\xEF\xBB\xBF[PHP]\r\nprecision = 5 ; digits\r\nmemory_limit=64M\r\nown = \"\${precision}x\"");
$code = 'echo ini_get("precision"), " ", ini_get("memory_limit"), " ", get_cfg_var("own");';
passthru(getenv('TEST_PHP_EXECUTABLE') . " -n -c $file -d memory_limit=32M -r '$code'");
unlink($file);
?>
--EXPECT--
5 32M 5x
