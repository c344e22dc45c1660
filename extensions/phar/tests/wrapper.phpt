--TEST--
The phar:// wrapper
--EXTENSIONS--
phar
--INI--
phar.readonly=0
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
$dir = enter_scratch_folder();
$phar = new Phar('a.phar');
$phar['src/one.txt'] = "first\nsecond\n";
$phar['two.txt'] = '2';
$url = "phar://$dir/a.phar";
attempt('read', fn() => [file("$url/src/one.txt"), file_get_contents('phar://a.phar/src/../two.txt'), scandir($url), scandir("$url/src/")]);
attempt('status', fn() => [is_dir($url), is_dir("$url/src"), is_file("$url/two.txt"), file_exists("$url/no"), filesize("$url/src/one.txt"),
    decoct(fileperms("$url/two.txt")), decoct(fileperms("$url/src")), realpath("$url/two.txt"), is_readable("$url/two.txt")]);
attempt('stream', function () use ($url) {
    $file = fopen("$url/src/one.txt", 'r');
    return [fseek($file, 6), fgets($file), feof($file), fstat($file)['size'], stream_get_meta_data($file)];
});
attempt('write', fn() => [file_put_contents("$url/new/three.txt", 'three'), $phar['new/three.txt']->getContent()]);
attempt('update', function () use ($url) {
    $file = fopen("$url/new/three.txt", 'r+');
    fwrite($file, 'T');
    fclose($file);
    return file_get_contents("$url/new/three.txt");
});
attempt('create', fn() => [file_put_contents('phar://b.phar/x', 'y'), count(new Phar('b.phar'))]);
attempt('folders', fn() => [mkdir("$url/made"), rename("$url/new", "$url/moved"), rename("$url/two.txt", "$url/made/two.txt"), files_under($url)]);
attempt('remove', fn() => [unlink("$url/made/two.txt"), rmdir("$url/made"), files_under($url)]);
attempt('missing', fn() => fopen("$url/no", 'r'));
attempt('folder', fn() => fopen("$url/src", 'r'));
attempt('no archive', fn() => fopen('phar://no.phar/x', 'r'));
attempt('no archive', fn() => fopen('phar://no/x', 'r'));
attempt('append', fn() => fopen("$url/x", 'a'));
attempt('list missing', fn() => opendir("$url/no"));
attempt('list file', fn() => opendir("$url/src/one.txt"));
attempt('list no archive', fn() => opendir('phar://no.phar/x'));
attempt('unlink', fn() => unlink("$url/no"));
attempt('mkdir', fn() => mkdir("$url/src"));
attempt('mkdir', fn() => mkdir("$url/src/one.txt"));
attempt('rmdir', fn() => rmdir("$url/src"));
attempt('rmdir', fn() => rmdir("$url/no"));
attempt('rename', fn() => rename("$url/no", "$url/x"));
attempt('rename', fn() => rename("$url/src/one.txt", 'phar://b.phar/z'));
file_put_contents('outside.txt', 'outside');
attempt('mount', fn() => [Phar::mount("$url/config.txt", "$dir/outside.txt"), file_get_contents("$url/config.txt")]);
attempt('mount', fn() => Phar::mount('config.txt', "$dir/outside.txt"));
ini_set('phar.readonly', '1');
attempt('read only', fn() => [fopen("$url/x", 'w'), unlink("$url/src/one.txt"), mkdir("$url/x"), rmdir("$url/src"), rename("$url/src", "$url/x"),
    decoct(fileperms("$url/moved/three.txt"))]);
?>
--EXPECT--
read: [["first\n","second\n"],"2",["src","two.txt"],["one.txt"]]
status: [true,true,true,false,13,"100644","40777",false,true]
stream: [0,"second\n",true,13,{"timed_out":false,"blocked":true,"eof":true,"wrapper_type":"phar","stream_type":"phar stream","mode":"r","unread_bytes":0,"seekable":true,"uri":"phar://DIR/a.phar/src/one.txt"}]
write: [5,"three"]
update: "Three"
create: [1,1]
folders: [true,true,true,["made/","made/two.txt","moved/","moved/three.txt","src/","src/one.txt"]]
remove: [true,true,["moved/","moved/three.txt","src/","src/one.txt"]]
missing: false
  [2] fopen(phar://DIR/a.phar/no): Failed to open stream: phar error: "no" is not a file in phar "DIR/a.phar"
folder: false
  [2] fopen(phar://DIR/a.phar/src): Failed to open stream: phar error: "src" is not a file in phar "DIR/a.phar"
no archive: false
  [2] fopen(phar://no.phar/x): Failed to open stream: phar error: invalid url or non-existent phar "phar://no.phar/x"
no archive: false
  [2] fopen(phar://no/x): Failed to open stream: phar error: no directory in "phar://no/x", must have at least phar://no/x/ for root directory (always use full path to a new phar)
append: false
  [2] fopen(phar://DIR/a.phar/x): Failed to open stream: phar error: open mode append not supported
list missing: false
  [2] opendir(phar://DIR/a.phar/no): Failed to open directory: operation failed
list file: false
  [2] opendir(phar://DIR/a.phar/src/one.txt): Failed to open directory: operation failed
list no archive: false
  [2] opendir(phar://no.phar/x): Failed to open directory: phar error: invalid url or non-existent phar "phar://no.phar/x"
phar url "phar://no.phar/x" is unknown
unlink: false
  [2] unlink(): unlink of "phar://DIR/a.phar/no" failed, file does not exist
mkdir: false
  [2] mkdir(): phar error: cannot create directory "src" in phar "DIR/a.phar", directory already exists
mkdir: false
  [2] mkdir(): phar error: cannot create directory "src/one.txt" in phar "DIR/a.phar", phar error: path "src/one.txt" exists and is a not a directory
rmdir: false
  [2] rmdir(): phar error: Directory not empty
rmdir: false
  [2] rmdir(): phar error: cannot remove directory "no" in phar "DIR/a.phar", directory does not exist
rename: false
  [2] rename(): phar error: cannot rename "phar://DIR/a.phar/no" to "phar://DIR/a.phar/x" from extracted phar archive, source does not exist
rename: false
  [2] rename(): phar error: cannot rename "phar://DIR/a.phar/src/one.txt" to "phar://b.phar/z", not within the same phar archive
mount: [null,"outside"]
mount: PharException: Mounting of config.txt to DIR/outside.txt failed
read only: [false,false,false,false,false,"100444"]
  [2] fopen(phar://DIR/a.phar/x): Failed to open stream: phar error: write operations disabled by the php.ini setting phar.readonly
  [2] unlink(): phar error: write operations disabled by the php.ini setting phar.readonly
  [2] mkdir(): phar error: cannot create directory "phar://DIR/a.phar/x", write operations disabled
  [2] rmdir(): phar error: cannot rmdir directory "phar://DIR/a.phar/src", write operations disabled
  [2] rename(): phar error: cannot rename "phar://DIR/a.phar/src" to "phar://DIR/a.phar/x": invalid or non-writable url "phar://DIR/a.phar/src"
