--TEST--
proc_open wires a child's descriptors and reports its end
--FILE--
<?php
function attempt($action) {
    try {
        echo json_encode($action()), "\n";
    } catch (Throwable $e) {
        echo get_class($e), ": ", $e->getMessage(), "\n";
    }
}
$process = proc_open('cat; echo "$GREETING $PWD" >&2; exit 3', [['pipe', 'r'], ['pipe', 'w'], ['redirect', 1]], $pipes, '/', ['GREETING' => 'hi']);
fwrite($pipes[0], "piped\n");
fclose($pipes[0]);
attempt(fn() => [stream_get_contents($pipes[1]), proc_close($process), is_resource($pipes[1])]);

$process = proc_open(['echo', '$HOME; *'], [['null'], ['socket']], $pipes);
attempt(fn() => [stream_get_contents($pipes[1]), proc_close($process)]);

$process = proc_open(['sleep', '20'], [], $pipes);
attempt(fn() => [proc_get_status($process)['running'], proc_terminate($process, 9)]);
while (($status = proc_get_status($process))['running']) usleep(1000);
unset($status['pid']);
attempt(fn() => [$status, proc_close($process)]);
attempt(fn() => proc_close($process));

$process = proc_open(['/no/such/program'], [1 => ['null'], 2 => ['null']], $pipes);
attempt(fn() => proc_close($process));
attempt(fn() => proc_open([], [], $pipes));
attempt(fn() => proc_open(["a\0"], [], $pipes));
attempt(fn() => proc_open('true', ['x' => ['null']], $pipes));
attempt(fn() => proc_open('true', [[]], $pipes));
attempt(fn() => proc_open('true', [['pipe']], $pipes));
?>
--EXPECT--
["piped\nhi \/\n",3,false]
["$HOME; *\n",0]
[true,true]
[{"command":"sleep","running":false,"signaled":true,"stopped":false,"exitcode":-1,"termsig":9,"stopsig":0},-1]
TypeError: proc_close(): supplied resource is not a valid process resource
127
ValueError: proc_open(): Argument #1 ($command) must have at least one element
ValueError: Command array element 1 contains a null byte
ValueError: proc_open(): Argument #2 ($descriptor_spec) must be an integer indexed array
ValueError: Missing handle qualifier
ValueError: Missing mode parameter for 'pipe'
