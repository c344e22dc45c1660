--TEST--
A blocked signal can be awaited
--FILE--
<?php
pcntl_sigprocmask(SIG_SETMASK, [SIGUSR1]);
var_dump(pcntl_sigtimedwait([SIGUSR1], $info, 0, 1000));
posix_kill(getmypid(), SIGUSR1);
var_dump(pcntl_sigwaitinfo([SIGUSR1], $info), $info['code'] === SI_USER);
pcntl_sigprocmask(SIG_SETMASK, [], $before);
var_dump($before === [SIGUSR1], pcntl_sigprocmask(SIG_BLOCK, [1000]));
?>
--EXPECTF--
int(-1)
int(10)
bool(true)

Warning: pcntl_sigprocmask(): Invalid argument in %s on line %d
bool(true)
bool(false)
