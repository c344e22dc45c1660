--TEST--
Output keeps its order with the standard streams and with commands
--FILE--
<?php
echo "1\n";
fwrite(STDERR, "2\n");
echo "3\n";
file_put_contents('php://stdout', "4\n");
echo "5\n";
pclose(popen('echo 6', 'w'));
error_log('7');
echo "8\n";
?>
--EXPECT--
1
2
3
4
5
6
7
8
