--TEST--
Addresses, URLs and mailboxes are validated
--FILE--
<?php
function accepted(int $filter, int $flags, string ...$texts) {
    echo implode(' ', array_filter($texts, fn($text) => filter_var($text, $filter, $flags) !== false)), "\n";
}
$ips = ['8.8.8.8', '08.8.8.8', '172.31.0.1', '127.0.0.1', '100.64.0.1', '::1', 'fd00::1', '2a00::1:2', '1::2::3'];
foreach ([0, FILTER_FLAG_IPV6, FILTER_FLAG_NO_PRIV_RANGE, FILTER_FLAG_NO_RES_RANGE, FILTER_FLAG_GLOBAL_RANGE] as $flags) {
    accepted(FILTER_VALIDATE_IP, $flags, ...$ips);
}
accepted(FILTER_VALIDATE_MAC, 0, '0a:1b:2c:3d:4e:5f', '0a1b.2c3d.4e5f', '0a:1b-2c:3d:4e:5f');
accepted(FILTER_VALIDATE_DOMAIN, FILTER_FLAG_HOSTNAME, 'a.example.', 'a_b.example', '-a.example', 'a..example');
accepted(FILTER_VALIDATE_URL, 0, 'https://u:p@[::1]:8/', 'mailto:a', 'http://a_b/', 'http://a\@b/', '//a', 'http://é');
$mailboxes = ['a+b@c.example', '"a\ b"@c.example', 'a..b@c.example', 'a@c', 'é@c.example', 'a@[1.2.3.4]', 'a@c.1'];
accepted(FILTER_VALIDATE_EMAIL, 0, ...$mailboxes);
accepted(FILTER_VALIDATE_EMAIL, FILTER_FLAG_EMAIL_UNICODE, ...$mailboxes);
?>
--EXPECT--
8.8.8.8 172.31.0.1 127.0.0.1 100.64.0.1 ::1 fd00::1 2a00::1:2
::1 fd00::1 2a00::1:2
8.8.8.8 127.0.0.1 100.64.0.1 ::1 2a00::1:2
8.8.8.8 172.31.0.1 100.64.0.1 fd00::1 2a00::1:2
8.8.8.8 2a00::1:2
0a:1b:2c:3d:4e:5f 0a1b.2c3d.4e5f
a.example.
https://u:p@[::1]:8/ mailto:a
a+b@c.example "a\ b"@c.example a@[1.2.3.4]
a+b@c.example "a\ b"@c.example é@c.example a@[1.2.3.4]
