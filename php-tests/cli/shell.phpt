--TEST--
The interactive shell, and wrong options
--FILE--
<?php
$php = escapeshellarg(getenv('TEST_PHP_EXECUTABLE')) . ' -n -d extension=readline';
$typed = <<<'TYPED'
    $word = 'two
    lines;';
    function twice(int $n) { /* not; yet;
        */ return $n * 2;
    }
    echo $word, twice(
        21)
    ;
    echo <<<TEXT
    a;
    TEXT;
    missing();
    echo 1 1;
    function twice() {}
    #precision=3
    echo "still here: ", 1 / 3, "\n";
    quit
    echo "too late";
    TYPED;
passthru('printf "%s\n" ' . escapeshellarg($typed) . " | HOME=/nonexistent $php -a 2>&1", $code);
echo "exit $code\n";
passthru("$php -a -r 1; $php -nZ 2>&1 | head -n 1; $php -d safe_mode=1 -r 1");
?>
--EXPECT--
Interactive shell

two
lines;42
a;

Warning: Uncaught Error: Call to undefined function missing() in php shell code:1
Stack trace:
#0 {main}
  thrown in php shell code on line 1

Parse error: syntax error, unexpected integer "1", expecting "," or ";" in php shell code on line 1

Fatal error: Cannot redeclare twice() (previously declared in php shell code:1) in php shell code on line 1
still here: 0.333
exit 255
Either execute direct code, process stdin or use a file.
Error in argument 4, char 3: option not found Z

Fatal error: Directive 'safe_mode' is no longer available in PHP in Unknown on line 0
