--TEST--
URLs, base64, digests and binary packing
--FILE--
<?php
function attempt(callable $code) {
    try {
        echo json_encode($code(), JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_PRESERVE_ZERO_FRACTION), "\n";
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), "\n";
    }
}
set_error_handler(function ($level, $message) { echo "[$message] "; });

attempt(fn() => [urlencode('a b~/é'), rawurlencode('a b~'), urldecode('a+%41%4'), base64_encode('abcd'), base64_decode('YW Jj!ZA')]);
attempt(fn() => [base64_decode('YQ=', true), quoted_printable_encode("é=\r\n"), convert_uudecode(convert_uuencode('test'))]);
attempt(fn() => [parse_url('https://u:p@[::1]:8080/a?b=c#d'), parse_url('host:80'), parse_url('//h:99999')]);
attempt(fn() => http_build_query(['a' => [1, 'k' => null, false], 5 => 'x y'], 'n'));
parse_str('a.b=1&c[]=2&c[k][]=3&d[=4', $fields);
attempt(fn() => $fields);
echo base64_encode(implode(array_map('chr', range(0, 99)))), "\n", base64_encode(str_repeat("\xfb\xff\xbf", 9)), "\n";
foreach ([0, 55, 56, 64, 200] as $length) {
    $text = str_repeat('x', $length);
    echo md5($text), ' ', sha1($text), ' ', crc32($text), "\n";
}
attempt(fn() => bin2hex(pack('nvJcA4Z3H3g', 1, 1, 2, -1, 'ab', 'xyz', 'abc', 1.5)));
attempt(fn() => unpack('nbig/c2small/A*rest', "\1\2\xff\1ab \0"));
attempt(fn() => unpack('N', 'ab'));
?>
--EXPECT--
["a+b%7E%2F%C3%A9","a%20b~","a A%4","YWJjZA==","abcd"]
[false,"=C3=A9=3D\r\n","test"]
[{"scheme":"https","host":"[::1]","port":8080,"user":"u","pass":"p","path":"/a","query":"b=c","fragment":"d"},{"host":"host","port":80},false]
"a%5B0%5D=1&a%5B1%5D=0&n5=x+y"
{"a_b":"1","c":{"0":"2","k":["3"]},"d_":"4"}
AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8gISIjJCUmJygpKissLS4vMDEyMzQ1Njc4OTo7PD0+P0BBQkNERUZHSElKS0xNTk9QUVJTVFVWV1hZWltcXV5fYGFiYw==
+/+/+/+/+/+/+/+/+/+/+/+/+/+/+/+/+/+/
d41d8cd98f00b204e9800998ecf8427e da39a3ee5e6b4b0d3255bfef95601890afd80709 0
04364420e25c512fd958a70738aa8f72 cef734ba81a024479e09eb5a75b6ddae62e6abf1 3463718748
668a72d5ba17f08e62dabcafad6db14b 901305367c259952f4e7af8323f480d59f81335b 4006575995
c1bb4f81d892b2d57947682aeb252456 bb2fa3ee7afb9f54c6dfb5d021f14b1ffe40c163 986885138
30a83621ce5422fbdfdd539777458c78 94218caae9904e93a3d7bf578bf4791926fc5e82 2127260582
"000101000000000000000002ff61622020787900abc00000c03f"
{"big":258,"small1":-1,"small2":1,"rest":"ab"}
[unpack(): Type N: not enough input, need 4, have 2] false
