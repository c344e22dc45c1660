--TEST--
Asynchronous signals end a busy loop and a sleep
--FILE--
<?php
function signal_parent_soon() {
    $parent = getmypid();
    if (pcntl_fork() !== 0) return;
    usleep(200000);
    posix_kill($parent, SIGUSR1);
    exit;
}
pcntl_async_signals(true);
pcntl_signal(SIGUSR1, function () { throw new Exception('interrupted'); });
try {
    signal_parent_soon();
    for ($i = 0; $i >= 0; $i = ($i + 1) % 1000);
} catch (Exception $exception) {
    echo "loop ", $exception->getMessage(), "\n";
}
pcntl_wait($status);
try {
    signal_parent_soon();
    sleep(10);
    echo "not reached\n";
} catch (Exception $exception) {
    echo "sleep ", $exception->getMessage(), "\n";
}
pcntl_wait($status);
?>
--EXPECT--
loop interrupted
sleep interrupted
