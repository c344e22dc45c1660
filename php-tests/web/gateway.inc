<?php
// Runs scripts under the CGI program, in a scratch folder that is removed at the end.

$root = sys_get_temp_dir() . '/' . uniqid('gateway', true);
mkdir($root);
register_shutdown_function(fn() => exec('rm -r ' . escapeshellarg($root)));

function put($name, $text) {
    global $root;
    @mkdir(dirname("$root/$name"), 0777, true);
    file_put_contents("$root/$name", $text);
}

function gateway($variables, $options = [], $body = '') {
    global $root;
    put('body', $body);
    $streams = [['file', "$root/body", 'r'], ['pipe', 'w'], ['redirect', 1]];
    $command = [getenv('TEST_PHP_CGI_EXECUTABLE'), '-d', 'expose_php=0', '-d', 'html_errors=0', '-n', ...$options];
    $process = proc_open($command, $streams, $pipes, $root, $variables);
    echo str_replace([$root, "\r\n"], ['ROOT', "|\n"], stream_get_contents($pipes[1]));
    echo "\n=> ", proc_close($process), "\n";
}

function request($script, $variables = [], $options = [], $body = '') {
    global $root;
    $variables += ['REDIRECT_STATUS' => '200', 'REQUEST_METHOD' => $body === '' ? 'GET' : 'POST',
        'SCRIPT_FILENAME' => "$root/$script", 'DOCUMENT_ROOT' => $root, 'CONTENT_LENGTH' => strlen($body)];
    gateway($variables, $options, $body);
}
