--TEST--
Signals wait for a dispatch or a tick, in order
--FILE--
<?php
$report = function (int $signal, array $info) { echo "got $signal ", (int) ($info['pid'] === getmypid()), "\n"; };
pcntl_signal(SIGUSR1, $report);
pcntl_signal(SIGUSR2, $report);
posix_kill(getmypid(), SIGUSR2);
posix_kill(getmypid(), SIGUSR1);
echo "sent\n";
pcntl_signal_dispatch();
declare(ticks=1) {
    posix_kill(getmypid(), SIGUSR1);
    echo "ticked\n";
}
?>
--EXPECT--
sent
got 12 1
got 10 1
got 10 1
ticked
