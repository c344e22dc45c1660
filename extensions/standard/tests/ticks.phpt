--TEST--
Tick functions run after each statement
--FILE--
<?php
declare(ticks=1);
function tick() { echo debug_backtrace()[0]['line'], ' '; }
register_tick_function('tick');
$a = $b = 1;
unset($a, $b);
unregister_tick_function('tick');
echo 'done';
?>
--EXPECT--
4 5 6 6 done
