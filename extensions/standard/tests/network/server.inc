<?php
// Runs the including script again as a server on a free loopback port, which ends with its client.

/**
 * @param callable(resource): void $serve handles one connection
 * @return string the server's address
 */
function start_server(callable $serve): string
{
    global $argv, $process, $pipes;
    if (!isset($argv[1])) {
        $process = proc_open([PHP_BINARY, '-n', $argv[0], 'serve'], [['pipe', 'r'], ['pipe', 'w']], $pipes);
        return trim(fgets($pipes[1]));
    }
    $listener = stream_socket_server('tcp://127.0.0.1:0');
    fwrite(STDOUT, stream_socket_get_name($listener, false) . "\n");
    while (true) {
        $ready = [$listener, STDIN];
        $none = null;
        if (!stream_select($ready, $none, $none, 20) || isset($ready[1])) {
            exit;
        }
        $serve(stream_socket_accept($listener));
    }
}
