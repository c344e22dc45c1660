--TEST--
Telling types of files
--EXTENSIONS--
fileinfo
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
enter_scratch_folder();
$samples = ['text' => "Plain words\n", 'gif' => "GIF89a\1\0\1\0\0\0\0;", 'pdf' => "%PDF-1.4\n", 'php' => "<?php echo 1;\n", 'json' => '{"a": 1}', 'empty' => '',
    'png' => "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1\x08\2\0\0\0", 'csv' => "a,b,c\n1,2,3\n4,5,6\n", 'binary' => "\0\1\2\xff\3\4"];
$finfo = new finfo(FILEINFO_MIME);
foreach ($samples as $name => $bytes) {
    file_put_contents($name, $bytes);
    attempt($name, fn() => [mime_content_type($name), $finfo->file($name), $finfo->buffer($bytes, FILEINFO_MIME_TYPE)]);
}
attempt('description', fn() => [finfo_file($plain = finfo_open(), 'gif'), finfo_set_flags($plain, FILEINFO_EXTENSION), finfo_buffer($plain, $samples['png']), finfo_close($plain)]);
attempt('stream', fn() => [fseek($file = fopen('pdf', 'r'), 3), mime_content_type($file), ftell($file), mime_content_type('data:,GIF89a%01%00%01%00')]);
attempt('folder', fn() => [mime_content_type('.'), $finfo->file('.')]);
attempt('missing', fn() => $finfo->file('no'));
attempt('no name', fn() => $finfo->file(''));
attempt('no name', fn() => mime_content_type(''));
attempt('null byte', fn() => finfo_file($finfo, "a\0"));
attempt('not a file', fn() => mime_content_type(1));
file_put_contents('magic', "0 string HELLO A greeting\n");
attempt('database', fn() => (new finfo(FILEINFO_NONE, 'magic'))->buffer("HELLO\0"));
attempt('no database', fn() => new finfo(0, 'no'));
attempt('unconstructed', fn() => (new class extends finfo { function __construct() {} })->buffer(''));
?>
--EXPECT--
text: ["text/plain","text/plain; charset=us-ascii","text/plain"]
gif: ["image/gif","image/gif; charset=binary","image/gif"]
pdf: ["application/pdf","application/pdf; charset=us-ascii","application/pdf"]
php: ["text/x-php","text/x-php; charset=us-ascii","text/x-php"]
json: ["application/json","application/json; charset=us-ascii","application/json"]
empty: ["application/x-empty","application/x-empty; charset=binary","application/x-empty"]
png: ["image/png","image/png; charset=binary","image/png"]
csv: ["text/csv","text/csv; charset=us-ascii","text/csv"]
binary: ["application/octet-stream","application/octet-stream; charset=binary","application/octet-stream"]
description: ["GIF image data, version 89a, 1 x 1",true,"png",true]
stream: [0,"application/pdf",3,"image/gif"]
folder: ["directory","directory"]
missing: false
  [2] finfo::file(no): Failed to open stream: No such file or directory
no name: ValueError: finfo::file(): Argument #2 ($flags) cannot be empty
no name: ValueError: mime_content_type(): Argument #1 ($filename) cannot be empty
null byte: TypeError: finfo_file(): Argument #2 ($filename) must not contain any null bytes
not a file: TypeError: mime_content_type(): Argument #1 ($filename) must be of type resource|string, int given
database: "A greeting"
no database: Exception: finfo::__construct(DIR/no): Failed to open stream: No such file or directory
unconstructed: Error: Invalid finfo object
