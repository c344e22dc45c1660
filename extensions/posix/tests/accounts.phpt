--TEST--
Users and groups are found by name and by id
--FILE--
<?php
$user = posix_getpwuid(0);
echo implode(' ', array_keys($user)), "\n";
var_dump(posix_getpwnam($user['name']) === $user, posix_getpwnam('no such user'));
$group = posix_getgrgid(0);
echo implode(' ', array_keys($group)), "\n";
var_dump(posix_getgrnam($group['name']) === $group);
?>
--EXPECT--
name passwd uid gid gecos dir shell
bool(true)
bool(false)
name passwd members gid
bool(true)
