--TEST--
Making, reading and changing a ZipArchive
--EXTENSIONS--
zip
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
$dir = enter_scratch_folder();
mkdir('tree');
file_put_contents('tree/a.txt', '0123456789');
file_put_contents('tree/b.php', 'code');
touch('tree/a.txt', 1000000000);
$zip = new ZipArchive();
attempt('closed', fn() => [$zip, $zip->getStatusString()]);
attempt('closed', fn() => $zip->close());
attempt('missing', fn() => $zip->open('a.zip'));
attempt('not zip', fn() => $zip->open('tree/a.txt'));
attempt('no name', fn() => $zip->open(''));
attempt('add', fn() => [$zip->open('a.zip', ZipArchive::CREATE), $zip->addFromString('dir/one.txt', str_repeat('one', 50)), $zip->addFile('tree/a.txt'),
    $zip->addFile('tree/a.txt', 'part', 2, 3), $zip->addEmptyDir('void'), $zip->lastId, $zip->addEmptyDir('void'), $zip->addFromString('part', 'x', 0), $zip->status, $zip->getStatusString(), $zip->clearError(), $zip->status]);
attempt('add missing', fn() => $zip->addFile('no'));
attempt('glob', fn() => [$zip->addGlob('tree/*.php', 0, ['add_path' => 'g/', 'remove_all_path' => true]), $zip->addPattern('/\.txt$/', 'tree', ['remove_path' => 'tree', 'add_path' => 'p/']), $zip->addGlob('no*')]);
attempt('describe', fn() => [$zip->setArchiveComment('whole'), $zip->setCommentName('part', 'note'), $zip->setCompressionName('tree/a.txt', ZipArchive::CM_STORE), $zip->setMtimeIndex(0, 1500000000),
    $zip->setExternalAttributesName('part', ZipArchive::OPSYS_UNIX, 0100755 << 16), $zip->setEncryptionName('g/b.php', ZipArchive::EM_AES_256, 'secret'), $zip->close(), $zip->numFiles, $zip->filename]);
attempt('open', fn() => [$zip->open('a.zip', ZipArchive::CHECKCONS), (array) $zip, isset($zip->comment), array_map($zip->getNameIndex(...), range(0, count($zip)))]);
attempt('status', fn() => [$zip->statIndex(0), $zip->statName('A.TXT', ZipArchive::FL_NOCASE | ZipArchive::FL_NODIR), $zip->statName('no'), $zip->locateName('part'), $zip->locateName('no')]);
attempt('read', fn() => [$zip->getFromName('part'), $zip->getFromIndex(0, 5), $zip->getFromName('void/'), $zip->getFromName('no'), $zip->getCommentName('part'), $zip->getCommentIndex(0), $zip->getArchiveComment(),
    $zip->getExternalAttributesIndex(2, $system, $attributes), $system, decoct($attributes >> 16)]);
attempt('password', fn() => [$zip->getFromName('g/b.php'), $zip->getStatusString(), $zip->setPassword('secret'), $zip->getFromName('g/b.php')]);
attempt('stream', fn() => [fread($stream = $zip->getStream('dir/one.txt'), 4), stream_get_meta_data($stream)['stream_type'], stream_get_contents($stream, 2), stream_get_contents($zip->getStreamIndex(2)), $zip->getStreamName('no')]);
attempt('wrapper', fn() => [file_get_contents('zip://a.zip#part'), file_get_contents('zip://a.zip#g/b.php', context: stream_context_create(['zip' => ['password' => 'secret']])), file_get_contents('zip://a.zip#no')]);
attempt('extract', fn() => [$zip->extractTo('out/all'), files_under('out/all'), filemtime('out/all/tree/a.txt'), $zip->extractTo('some', ['part', 'void/']), $zip->extractTo('some', 'no'), files_under('some')]);
attempt('change', fn() => [$zip->renameName('part', 'piece'), $zip->deleteIndex(0), $zip->deleteName('no'), $zip->unchangeIndex(0), $zip->deleteName('void/'), $zip->replaceFile('tree/b.php', 1), $zip->close(),
    $zip->open('a.zip', ZipArchive::RDONLY), count($zip), $zip->getFromIndex(1), $zip->getFromName('piece'), $zip->addFromString('x', ''), $zip->status]);
foreach (['getFromName' => [''], 'statName' => [''], 'locateName' => [''], 'renameIndex' => [0, ''], 'setCommentIndex' => [0, str_repeat('x', 70000)], 'addFile' => [''], 'replaceFile' => ['x', -1], 'deleteName' => ['']] as $method => $arguments) {
    attempt($method, fn() => $zip->$method(...$arguments));
}
attempt('support', fn() => [ZipArchive::isCompressionMethodSupported(ZipArchive::CM_DEFLATE), ZipArchive::isCompressionMethodSupported(ZipArchive::CM_SHRINK), ZipArchive::isEncryptionMethodSupported(ZipArchive::EM_AES_128, false)]);
?>
--EXPECT--
closed: [{"lastId":-1,"status":0,"statusSys":0,"numFiles":0,"filename":"","comment":""},"No error"]
closed: ValueError: Invalid or uninitialized Zip object
missing: 9
not zip: 19
no name: ValueError: ZipArchive::open(): Argument #1 ($filename) cannot be empty
add: [true,true,true,true,true,3,false,false,10,"File already exists",null,0]
add missing: false
  [2] ZipArchive::addFile(): No such file or directory
glob: [["tree/b.php"],["tree/a.txt"],[]]
describe: [true,true,true,true,true,true,true,0,""]
open: [true,{"lastId":5,"status":0,"statusSys":0,"numFiles":6,"filename":"DIR/a.zip","comment":"whole"},true,["dir/one.txt","tree/a.txt","part","void/","g/b.php","p/a.txt",false]]
status: [{"name":"dir/one.txt","index":0,"crc":3751525989,"size":150,"mtime":1500000000,"comp_size":8,"comp_method":8,"encryption_method":0},{"name":"tree/a.txt","index":1,"crc":2793719750,"size":10,"mtime":1000000000,"comp_size":10,"comp_method":0,"encryption_method":0},false,2,false]
read: ["234","oneon","",false,"note","","whole",true,3,"100755"]
password: [false,"No password provided",true,"code"]
stream: ["oneo","zip","ne","234",false]
wrapper: ["234","code",false]
  [2] file_get_contents(zip://a.zip#no): Failed to open stream: operation failed
extract: [true,["dir/","dir/one.txt","g/","g/b.php","p/","p/a.txt","part","tree/","tree/a.txt","void/"],1000000000,true,false,["part","void/"]]
change: [true,true,false,true,true,true,true,true,5,"code","234",false,25]
getFromName: ValueError: ZipArchive::getFromName(): Argument #1 ($name) cannot be empty
statName: ValueError: ZipArchive::statName(): Argument #1 ($name) cannot be empty
locateName: false
renameIndex: ValueError: ZipArchive::renameIndex(): Argument #2 ($new_name) cannot be empty
setCommentIndex: ValueError: ZipArchive::setCommentIndex(): Argument #2 ($comment) must be less than 65535 bytes
addFile: ValueError: ZipArchive::addFile(): Argument #1 ($filepath) cannot be empty
replaceFile: ValueError: ZipArchive::replaceFile(): Argument #2 ($index) must be greater than or equal to 0
deleteName: false
support: [true,false,true]
