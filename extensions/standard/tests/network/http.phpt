--TEST--
The http:// wrapper and get_headers()
--FILE--
<?php
require __DIR__ . '/server.inc';
$address = start_server(function ($client) {
    $request = stream_get_line($client, 9000, "\r\n\r\n");
    $body = preg_match('/Length: ([1-9]\d*)/', $request, $match) ? fread($client, $match[1]) : '';
    fwrite($client, match (explode(' ', $request)[1]) {
        '/moved' => "HTTP/1.1 302 Found\r\nLocation: /echo\r\nX-Step: 1\r\n\r\n",
        '/kept' => "HTTP/1.1 307 Again\r\nLocation: /echo?kept\r\n\r\n",
        '/near' => "HTTP/1.1 301 Moved\r\nLocation: other\r\n\r\n",
        '/loop' => "HTTP/1.1 302 Found\r\nLocation: /loop\r\n\r\n",
        '/missing' => "HTTP/1.1 404 Not Found\r\n\r\nno such page",
        '/chunks' => "HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n"
            . "X-Folded: a\r\n  b\r\n\r\n3\r\nabc\r\n2\r\nde\r\n0\r\n\r\n",
        '/sized' => "HTTP/1.0 200 OK\r\nContent-Type: text/plain\r\nContent-Length: 5\r\n\r\nhello",
        '/silent' => '',
        '/broken' => "HTTP/1.1 200 OK\r\nno colon\r\n\r\n",
        default => "HTTP/1.1 200 OK\r\nX-Step: 2\r\n\r\n$request\r\n\r\n$body",
    });
});
ob_start(fn ($text) => strtr($text, [$address => 'SERVER', "\r" => '']));

function fetch(string $path, array $options = [], string $user = ''): void {
    global $address;
    echo "-- $path\n";
    echo file_get_contents("http://$user$address$path", context: stream_context_create(['http' => $options])), "\n";
    echo json_encode($http_response_header ?? null, JSON_UNESCAPED_SLASHES), "\n";
}
$post = ['method' => 'POST', 'content' => 'a=1', 'header' => ['Content-Type: text/plain', 'X-Own: yes']];
fetch('/echo?q=1#part', ['user_agent' => 'sample', 'protocol_version' => 1.0], 'ann:s%40fe@');
fetch('/echo', ['method' => 'PUT', 'content' => 'a=1']);
fetch('/moved', $post);
fetch('/kept', $post);
fetch('/near');
fetch('/moved', ['follow_location' => 0]);
fetch('/loop', ['max_redirects' => 2]);
fetch('/missing', [], 'ann:secret@');
fetch('/missing', ['ignore_errors' => true]);
fetch('/chunks');
fetch('/silent');
fetch('/broken');
fetch('/proxied', ['proxy' => "tcp://$address", 'request_fulluri' => true]);

echo json_encode(get_headers("http://$address/moved", true), JSON_UNESCAPED_SLASHES), "\n";
echo get_headers("http://$address/missing")[0], "\n";
get_headers(__FILE__);
fopen("http://$address/", 'w');

$context = stream_context_create([], ['notification' => function (...$details) {
    echo json_encode($details, JSON_UNESCAPED_SLASHES), "\n";
}]);
$stream = fopen("http://$address/sized", 'r', context: $context);
var_dump(ftell($stream), stream_get_contents($stream), stream_is_local($stream));
echo stream_get_meta_data($stream)['wrapper_type'], "\n";
?>
--EXPECTF--
-- /echo?q=1#part
GET /echo?q=1 HTTP/1.0
Authorization: Basic YW5uOnNAZmU=
Host: SERVER
Connection: close
User-Agent: sample


["HTTP/1.1 200 OK","X-Step: 2"]
-- /echo

Notice: file_get_contents(): Content-type not specified assuming application/x-www-form-urlencoded in %s on line %d
PUT /echo HTTP/1.1
Host: SERVER
Connection: close
Content-Length: 3
Content-Type: application/x-www-form-urlencoded

a=1
["HTTP/1.1 200 OK","X-Step: 2"]
-- /moved
GET /echo HTTP/1.1
Host: SERVER
Connection: close
X-Own: yes


["HTTP/1.1 302 Found","Location: /echo","X-Step: 1","HTTP/1.1 200 OK","X-Step: 2"]
-- /kept
POST /echo?kept HTTP/1.1
Host: SERVER
Connection: close
Content-Length: 3
Content-Type: text/plain
X-Own: yes

a=1
["HTTP/1.1 307 Again","Location: /echo?kept","HTTP/1.1 200 OK","X-Step: 2"]
-- /near
GET /other HTTP/1.1
Host: SERVER
Connection: close


["HTTP/1.1 301 Moved","Location: other","HTTP/1.1 200 OK","X-Step: 2"]
-- /moved

["HTTP/1.1 302 Found","Location: /echo","X-Step: 1"]
-- /loop

Warning: file_get_contents(http://SERVER/loop): Failed to open stream: Redirection limit reached, aborting in %s on line %d

["HTTP/1.1 302 Found","Location: /loop","HTTP/1.1 302 Found","Location: /loop"]
-- /missing

Warning: file_get_contents(http://...@SERVER/missing): Failed to open stream: HTTP request failed! HTTP/1.1 404 Not Found
 in %s on line %d

["HTTP/1.1 404 Not Found"]
-- /missing
no such page
["HTTP/1.1 404 Not Found"]
-- /chunks
abcde
["HTTP/1.1 200 OK","X-Folded: a b"]
-- /silent

Warning: file_get_contents(http://SERVER/silent): Failed to open stream: HTTP request failed! in %s on line %d

[]
-- /broken

Warning: file_get_contents(http://SERVER/broken): Failed to open stream: HTTP invalid response format (no colon in header line)! in %s on line %d

["HTTP/1.1 200 OK"]
-- /proxied
GET http://SERVER/proxied HTTP/1.1
Host: SERVER
Connection: close


["HTTP/1.1 200 OK","X-Step: 2"]
{"0":"HTTP/1.1 302 Found","Location":"/echo","X-Step":["1","2"],"1":"HTTP/1.1 200 OK"}
HTTP/1.1 404 Not Found

Warning: get_headers(): This function may only be used against URLs in %s on line %d

Warning: fopen(http://SERVER/): Failed to open stream: HTTP wrapper does not support writeable connections in %s on line %d
[2,0,null,0,0,0]
[4,0,"text/plain",0,0,0]
[5,0,"Content-Length: 5",0,0,5]
[7,0,null,0,0,5]
[7,0,null,0,5,5]
int(0)
string(5) "hello"
bool(false)
http
