--TEST--
The process's ids and limits
--FILE--
<?php
var_dump(posix_getpid() === getmypid(), posix_getpgid(getmypid()) === posix_getpgrp(), posix_kill(getmypid(), 0));
var_dump(posix_setrlimit(POSIX_RLIMIT_NOFILE, 50, 60));
$limits = posix_getrlimit();
var_dump($limits['soft openfiles'], $limits['hard openfiles'], posix_setrlimit(POSIX_RLIMIT_NOFILE, 60, 50));
?>
--EXPECT--
bool(true)
bool(true)
bool(true)
bool(true)
int(50)
int(60)
bool(false)
