--TEST--
TCP, UDP and Unix sockets
--FILE--
<?php
$server = stream_socket_server('tcp://127.0.0.1:0');
$address = stream_socket_get_name($server, false);
$client = stream_socket_client($address, $code, $message);
$peer = stream_socket_accept($server, 1, $name);
var_dump($code, $message, $name === stream_socket_get_name($client, false));

echo "-- reading\n";
fwrite($peer, "one\ntwo");
var_dump(fgets($client), fread($client, 3), feof($client));

echo "-- timeouts\n";
stream_set_timeout($client, 0, 2000);
var_dump(fread($client, 1), stream_get_meta_data($client)['timed_out']);
stream_set_blocking($client, false);
var_dump(fread($client, 1), socket_get_status($client)['blocked']);
var_dump(stream_socket_accept($server, 0.001));

echo "-- shutting down\n";
stream_set_blocking($client, true);
fwrite($client, 'last');
stream_socket_shutdown($client, STREAM_SHUT_WR);
var_dump(stream_socket_recvfrom($peer, 2, STREAM_PEEK), stream_get_contents($peer), feof($peer));
var_dump(fwrite($client, 'more'));
fclose($peer);
var_dump(feof($client));

echo "-- persistent\n";
[$host, $port] = explode(':', $address);
$first = pfsockopen($host, $port);
var_dump(get_resource_type($first), $first === pfsockopen($host, $port), fwrite($first, 'x'));

echo "-- failures\n";
var_dump(@stream_socket_server("tcp://$address", $code, $message), $code, $message);
fclose($server);
var_dump(@fsockopen($host, $port, $code, $message), $code, $message);
stream_socket_client('carrier://pigeon:1');
stream_socket_client('tcp://[::1');
fsockopen('tcp://127.0.0.1');

echo "-- datagrams\n";
$server = stream_socket_server('udp://127.0.0.1:0', flags: STREAM_SERVER_BIND);
$client = stream_socket_client('udp://' . stream_socket_get_name($server, false));
fwrite($client, 'ping');
var_dump(stream_socket_recvfrom($server, 100, 0, $sender), stream_socket_sendto($server, 'pong', 0, $sender));
var_dump(fread($client, 100), stream_get_meta_data($client)['stream_type']);

echo "-- Unix\n";
$path = sys_get_temp_dir() . '/socket-' . getmypid();
$server = stream_socket_server("unix://$path");
$client = fsockopen("unix://$path");
var_dump(stream_socket_get_name($client, true) === $path, filetype($path));
unlink($path);
[$left, $right] = stream_socket_pair(STREAM_PF_UNIX, STREAM_SOCK_STREAM, 0);
fwrite($left, 'x');
$read = ['left' => $left, 'right' => $right];
$none = null;
var_dump(stream_select($read, $none, $none, 1), array_keys($read));

echo "-- names\n";
var_dump(gethostbyname('127.0.0.1'), gethostbynamel('127.0.0.2'), gethostbyaddr('not an address'));
var_dump(in_array('127.0.0.1', array_column(net_get_interfaces()['lo']['unicast'], 'address')));
?>
--EXPECTF--
int(0)
string(0) ""
bool(true)
-- reading
string(4) "one
"
string(3) "two"
bool(false)
-- timeouts
bool(false)
bool(true)
string(0) ""
bool(false)

Warning: stream_socket_accept(): Accept failed: Connection timed out in %s on line %d
bool(false)
-- shutting down
string(2) "la"
string(4) "last"
bool(true)

Notice: fwrite(): Send of 4 bytes failed with errno=32 Broken pipe in %s on line %d
bool(false)
bool(true)
-- persistent
string(17) "persistent stream"
bool(true)
int(1)
-- failures
bool(false)
int(0)
string(22) "Address already in use"
bool(false)
int(111)
string(18) "Connection refused"

Warning: stream_socket_client(): Unable to connect to carrier://pigeon:1 (Unable to find the socket transport "carrier" - did you forget to enable it when you configured PHP?) in %s on line %d

Warning: stream_socket_client(): Unable to connect to tcp://[::1 (Failed to parse IPv6 address "[::1") in %s on line %d

Warning: fsockopen(): Unable to connect to tcp://127.0.0.1:-1 (Failed to parse address "127.0.0.1") in %s on line %d
-- datagrams
string(4) "ping"
int(4)
string(4) "pong"
string(10) "udp_socket"
-- Unix
bool(true)
string(6) "socket"
int(1)
array(1) {
  [0]=>
  string(5) "right"
}
-- names

Warning: gethostbyaddr(): Address is not a valid IPv4 or IPv6 address in %s on line %d
string(9) "127.0.0.1"
array(1) {
  [0]=>
  string(9) "127.0.0.2"
}
bool(false)
bool(true)
