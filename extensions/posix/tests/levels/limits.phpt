--TEST--
posix_sysconf(), posix_pathconf() and posix_fpathconf()
--INI--
phorc.language=8.3
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show(fn () => posix_sysconf(POSIX_SC_PAGESIZE) % 4096, fn () => posix_sysconf(-1),
    fn () => posix_pathconf('/', POSIX_PC_PATH_MAX), fn () => posix_pathconf('/no/such/file', POSIX_PC_NAME_MAX),
    fn () => posix_fpathconf(fopen(__FILE__, 'r'), POSIX_PC_PIPE_BUF), fn () => posix_fpathconf(-1, 0));
--EXPECT--
0
-1
4096
false
4096
false
