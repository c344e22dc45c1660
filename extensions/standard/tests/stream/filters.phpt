--TEST--
Builtin and user filters convert what is read and written
--FILE--
<?php
function attempt($action) {
    try {
        echo json_encode($action()), "\n";
    } catch (Throwable $e) {
        echo get_class($e), ": ", $e->getMessage(), "\n";
    }
}
function through($name, array $pieces, ...$parameters) {
    $stream = fopen('php://memory', 'w+');
    $filter = stream_filter_append($stream, $name, STREAM_FILTER_WRITE, ...$parameters);
    foreach ($pieces as $piece) fwrite($stream, $piece);
    stream_filter_remove($filter);
    return stream_get_contents($stream, null, 0);
}
attempt(fn() => through('string.rot13', ['Hello, ', 'World']));
attempt(fn() => through('convert.base64-encode', ['a', 'bcde', 'fghij'], ['line-length' => 8, 'line-break-chars' => '|']));
attempt(fn() => through('convert.base64-decode', ['YW', "Jj\nZ", 'A==']));
attempt(fn() => through('convert.quoted-printable-encode', ["caf\xE9 = ok \r\n", 'abcdefghijklmnop'], ['line-length' => 10]));
attempt(fn() => through('convert.quoted-printable-encode', ["a b\r\n"]));
attempt(fn() => through('convert.quoted-printable-encode', ["a b\r\n"], ['binary' => true]));
attempt(fn() => through('convert.quoted-printable-decode', ['a=3', "Db=\r", "\nc"]));
attempt(fn() => through('dechunk', ["3;x\r\nab", "c\r\n2\nde\n0\r\nrest"]));
echo file_get_contents('php://filter/read=string.toupper|convert.base64-encode/resource=data:,abcd'), "\n";

class Collecting extends php_user_filter {
    private $held = '';
    function onCreate(): bool {
        echo "create $this->filtername $this->params\n";
        return true;
    }
    function filter($in, $out, &$consumed, bool $closing): int {
        echo 'filter ', json_encode($closing), "\n";
        while ($bucket = stream_bucket_make_writeable($in)) {
            $this->held .= $bucket->data;
            $consumed += $bucket->datalen;
        }
        if (!$closing) return PSFS_FEED_ME;
        stream_bucket_append($out, stream_bucket_new($this->stream, strrev($this->held) . "\n"));
        return PSFS_PASS_ON;
    }
    function onClose(): void {
        echo "close\n";
    }
}
attempt(fn() => [stream_filter_register('collect.*', 'Collecting'), stream_filter_register('collect.*', 'Collecting')]);
$output = fopen('php://output', 'w');
stream_filter_append($output, 'collect.all', 0, 'parameter');
attempt(fn() => fwrite($output, 'abc'));
fflush($output);
fclose($output);
$input = tmpfile();
fwrite($input, "one\ntwo");
rewind($input);
stream_filter_append($input, 'collect.read', STREAM_FILTER_READ);
attempt(fn() => [fgets($input), fgets($input), fgets($input), feof($input)]);
unset($input);
attempt(fn() => @stream_filter_append(STDIN, 'unknown'));
?>
--EXPECT--
"Uryyb, Jbeyq"
"YWJjZGVm|Z2hpag=="
"abcd"
"caf=E9 =\r\n=3D ok=20\r\nabcdefghi=\r\njklmnop"
"a b=0D=0A"
"a=20b=0D=0A"
"a=bc"
"abcde"
QUJDRA==
[true,false]
create collect.all parameter
filter false
3
filter false
filter true
cba
close
create collect.read 
filter false
filter true
["owt\n","eno\n",false,true]
close
false
