--TEST--
posix_eaccess()
--INI--
phorc.language=8.3
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show_calls('posix_eaccess', [__FILE__, POSIX_R_OK], ['/no/such/file'], ['']);
--EXPECT--
true
false
ValueError: posix_eaccess(): Argument #1 ($filename) cannot be empty
