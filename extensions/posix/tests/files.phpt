--TEST--
Special files, access and terminals report their errors
--FILE--
<?php
$path = sys_get_temp_dir() . '/posix-fifo-' . getmypid();
var_dump(posix_mkfifo($path, 0600), filetype($path), posix_access($path, POSIX_R_OK));
var_dump(posix_mkfifo($path, 0600), posix_strerror(posix_get_last_error()));
unlink($path);
var_dump(posix_access($path), posix_errno());
var_dump(posix_isatty(fopen(__FILE__, 'r')), posix_ttyname(fopen('php://memory', 'r')));
?>
--EXPECTF--
bool(true)
string(4) "fifo"
bool(true)
bool(false)
string(11) "File exists"
bool(false)
int(2)

Warning: posix_ttyname(): Could not use stream of type 'MEMORY' in %s on line %d
bool(false)
bool(false)
