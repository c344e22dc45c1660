<?php
// A web server on loopback, and handles that talk to it directly.
require __DIR__ . '/../../standard/tests/network/server.inc';

function read_body($client, string $head): string
{
    if (stripos($head, 'Expect: 100') !== false) {
        fwrite($client, "HTTP/1.1 100 Continue\r\n\r\n");
    }
    if (preg_match('/Content-Length: (\d+)/i', $head, $found)) {
        return stream_get_contents($client, (int) $found[1]);
    }
    $body = '';
    while (stripos($head, 'chunked') !== false && ($size = hexdec(trim(fgets($client))))) {
        $body .= substr(stream_get_contents($client, $size + 2), 0, -2);
    }
    if (isset($size)) {
        fgets($client);
    }
    return $body;
}

$address = start_server(function ($client): void {
    $head = (string) stream_get_line($client, 9000, "\r\n\r\n");
    $request = preg_replace(['/Host: .*\n/', '/-{20,}\w+/', '/\r/'], ['', 'BOUNDARY', ''], "$head\n\n" . read_body($client, $head));
    [$status, $body] = match (explode(' ', $head)[1] ?? '/silent') {
        '/moved' => ["307 Moved\r\nLocation: /echo", ''],
        '/missing' => ['404 Not Found', 'nothing'],
        '/cookie' => ["200 OK\r\nSet-Cookie: kind=ginger", ''],
        '/large' => ['200 OK', str_repeat('0123456789', 30_000)],
        '/hello' => ["200 OK\r\nContent-Type: text/plain", "hello\n"],
        '/silent' => [null, null],
        default => ['200 OK', trim($request) . "\n"],
    };
    if ($status) {
        @fwrite($client, "HTTP/1.1 $status\r\nConnection: close\r\nContent-Length: " . strlen($body) . "\r\n\r\n$body");
    }
});

function handle(string $path, array $options = []): CurlHandle
{
    global $address;
    $handle = curl_init("http://$address$path");
    curl_setopt_array($handle, [CURLOPT_PROXY => '', CURLOPT_TIMEOUT => 20] + $options);
    return $handle;
}

function attempt(callable $action): void
{
    try {
        echo json_encode($action()), "\n";
    } catch (Throwable $error) {
        echo $error::class, ': ', $error->getMessage(), "\n";
    }
}
