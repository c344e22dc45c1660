--TEST--
Arguments, standard input and exit codes
--FILE--
<?php
$php = escapeshellarg(getenv('TEST_PHP_EXECUTABLE')) . ' -n';
function run(string $command): void {
    passthru("$command 2>&1", $code);
    echo " => $code\n";
}
run("$php -r 'echo implode(\"|\", \$argv); exit(3);' -- -a b");
run("printf '#!/bin/sh\\n<?php echo __LINE__, \$argc;' | $php -- one two");
run("$php -d precision=3 --define error_reporting='E_ALL & ~E_NOTICE' -r 'echo 2 / 3, \" \", error_reporting();'");
run("echo '<?php echo 1;' | $php -l");
run("echo '<?php echo 1' | $php -l");
run("$php no-such-file.php");
run("$php -r 'while (true) echo \"y\";' | head -c 3");
?>
--EXPECT--
Standard input code|-a|b => 3
23 => 0
0.667 32759 => 0
No syntax errors detected in Standard input code
 => 0

Parse error: syntax error, unexpected end of file, expecting "," or ";" in Standard input code on line 2
Errors parsing Standard input code
 => 255
Could not open input file: no-such-file.php
 => 1
yyy => 0
