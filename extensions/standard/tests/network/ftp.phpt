--TEST--
The ftp:// wrapper
--FILE--
<?php
require __DIR__ . '/server.inc';
$address = start_server(function ($client) {
    static $files = ['/old.txt' => 'old contents'];
    fwrite($client, "220-Hello\r\n220 Ready\r\n");
    $offset = 0;
    while ($line = fgets($client)) {
        [$verb, $path] = explode(' ', trim($line), 2) + [1 => ''];
        if (in_array($verb, ['RETR', 'STOR', 'APPE', 'NLST'])) {
            fwrite($client, "150 Opening\r\n");
            $data = stream_socket_accept($passive, 5);
            match ($verb) {
                'RETR' => fwrite($data, substr($files[$path], $offset)),
                'NLST' => fwrite($data, implode("\r\n", array_keys($files)) . "\r\n"),
                default => $files[$path] = ($files[$path] ?? '') . stream_get_contents($data),
            };
            fclose($data);
        }
        $known = isset($files[$path]);
        $passive = $verb === 'PASV' ? stream_socket_server('tcp://127.0.0.1:0') : $passive ?? null;
        $port = $passive ? (int) explode(':', stream_socket_get_name($passive, false))[1] : 0;
        @fwrite($client, match ($verb) {
            'USER' => '331 Password',
            'PASS' => $path === 'wrong' ? '530 Refused' : '230 Welcome',
            'EPSV' => '500 Unknown',
            'PASV' => sprintf('227 Passive (127,0,0,1,%d,%d)', $port >> 8, $port & 255),
            'SIZE' => $known ? '213 ' . strlen($files[$path]) : '550 No such file',
            'DELE' => $known ? '250 Deleted' : '550 No such file',
            'CWD' => $path === '/' ? '250 Changed' : '550 No such folder',
            'MDTM' => '213 20200102030405',
            'REST', 'RNFR' => '350 Go on',
            default => '226 Done',
        } . "\r\n");
        match ($verb) {
            'REST' => $offset = (int) $path,
            'RNFR' => $source = $path,
            'RNTO' => $files = [$path => $files[$source]] + array_diff_key($files, [$source => 1]),
            'DELE' => $files = array_diff_key($files, [$path => 1]),
            default => null,
        };
    }
});
ob_start(fn ($text) => strtr($text, [$address => 'SERVER', "\r" => '']));
$root = "ftp://$address";
$with = fn (array $options) => stream_context_create(['ftp' => $options]);

var_dump(file_get_contents("$root/old.txt"), file_get_contents("$root/old.txt", context: $with(['resume_pos' => 4])));
var_dump(file_put_contents("$root/old.txt", 'refused'));
var_dump(file_put_contents("$root/old.txt", 'new', context: $with(['overwrite' => true])));
var_dump(file_put_contents("$root/old.txt", 'er', FILE_APPEND), rename("$root/old.txt", "$root/new.txt"));
var_dump(file_get_contents("$root/new.txt"), filesize("$root/new.txt"), filemtime("$root/new.txt"));
var_dump(is_dir("$root/"), is_file("$root/new.txt"), file_exists("$root/old.txt"), scandir("$root/"));
var_dump(mkdir("$root/folder"), rmdir("$root/folder"), unlink("$root/new.txt"), unlink("$root/new.txt"));
file_get_contents("$root/new.txt");
file_get_contents("ftp://ann:wrong@$address/new.txt");
fopen("$root/new.txt", 'r+');
?>
--EXPECTF--
string(12) "old contents"
string(8) "contents"

Warning: file_put_contents(ftp://SERVER/old.txt): Failed to open stream: Remote file already exists and overwrite context option not specified
FTP server reports 213 12
 in %s on line %d
bool(false)
int(3)
int(2)
bool(true)
string(5) "newer"
int(5)
int(1577934245)
bool(true)
bool(true)
bool(false)
array(1) {
  [0]=>
  string(7) "new.txt"
}

Warning: unlink(): Error Deleting file: 550 No such file
 in %s on line %d
bool(true)
bool(true)
bool(true)
bool(false)

Warning: file_get_contents(ftp://SERVER/new.txt): Failed to open stream: FTP server reports 550 No such file
 in %s on line %d

Warning: file_get_contents(ftp://...@SERVER/new.txt): Failed to open stream: operation failed in %s on line %d

Warning: fopen(ftp://SERVER/new.txt): Failed to open stream: FTP does not support simultaneous read/write connections in %s on line %d
