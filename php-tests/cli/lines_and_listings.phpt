--TEST--
Code for each input line, stripped source and descriptions
--FILE--
<?php
$php = escapeshellarg(getenv('TEST_PHP_EXECUTABLE')) . ' -n';
function run(string $command): void {
    passthru("$command 2>&1", $code);
    echo " => $code\n";
}
run("printf 'a\\r\\nb' | $php -B '\$all = \"\";' -R '\$all .= \"\$argi=\$argn;\";' -E 'echo \$all, \$argc;' word");
run("printf 'a\\nb\\n' | $php -R 'echo \$argn; exit(3);' -E 'echo \"end\";'");
run("$php -R 1 -F other.php");
run("printf '<?php /* c */echo   1;' | $php -w");
run("$php --rf strlen");
run("$php --rc Absent");
run("$php --ri absent");
?>
--EXPECT--
1=a;2=b;2 => 0
aend => 3
You can use -R or -F only once.
 => 1
<?php echo 1; => 0
Function [ <internal:Core> function strlen ] {

  - Parameters [1] {
    Parameter #0 [ <required> string $string ]
  }
  - Return [ int ]
}

 => 0
Exception: Class "Absent" does not exist
 => 1
Extension 'absent' not present.
 => 1
