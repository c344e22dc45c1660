--TEST--
Adding, reading and changing entries, in each format
--EXTENSIONS--
phar
--INI--
phar.readonly=0
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
$dir = enter_scratch_folder();
function describe(Phar|PharData $archive): array {
    return [count($archive), $archive->getAlias(), $archive->getVersion(), $archive->getMetadata(), $archive->getModified(),
        $archive->isWritable(), $archive->isCompressed(), $archive->getSignature()['hash_type'] ?? false];
}
foreach (['a.phar', 'a.phar.tar', 'a.phar.zip', 'a.tar', 'a.zip'] as $name) {
    $class = str_contains($name, 'phar') ? Phar::class : PharData::class;
    $archive = new $class($name);
    attempt("new $name", fn() => [describe($archive), file_exists($name)]);
    $archive['b.txt'] = str_repeat('text', 50);
    $archive->addFromString('/src/c.php', 'code');
    $archive->addEmptyDir('empty');
    $archive[str_repeat('long/', 25) . 'name'] = '';
    $archive->setMetadata(['version' => 2]);
    $archive['b.txt']->setMetadata('note');
    $archive['b.txt']->chmod(0751);
    attempt('compress', fn() => $archive['b.txt']->compress(Phar::GZ));
    copy($name, "copy-$name");
    $copy = new $class("copy-$name");
    $file = $copy['b.txt'];
    attempt('copy', fn() => [describe($copy), array_keys(iterator_to_array($copy)), scandir("phar://copy-$name/src")]);
    attempt('file', fn() => [get_class($file), $file->getPathname(), $file->getMetadata(), decoct($file->getPerms()), $file->getSize(),
        $file->isCompressed(), $file->isCompressed(Phar::GZ), $file->getCompressedSize(), $file->getPharFlags(),
        strlen($file->getContent()), $file->isCRCChecked()]);
}
$phar = new Phar('a.phar');
attempt('exists', fn() => [isset($phar['src']), isset($phar['/b.txt']), isset($phar['empty']), isset($phar['no']), $phar->getPath()]);
attempt('crc', fn() => $phar['b.txt']->getCRC32());
attempt('copy', fn() => [$phar->copy('b.txt', 'd.txt'), $phar['d.txt']->getMetadata(), $phar->delete('b.txt'), count($phar)]);
attempt('no metadata', fn() => [$phar->delMetadata(), $phar->hasMetadata(), $phar['d.txt']->delMetadata(), $phar['d.txt']->hasMetadata()]);
attempt('decompress', fn() => [$phar->decompressFiles(), $phar['d.txt']->isCompressed(), $phar->compressFiles(Phar::GZ), $phar['src/c.php']->isCompressed()]);
attempt('missing', fn() => $phar['no']);
attempt('delete', fn() => $phar->delete('no'));
attempt('copy missing', fn() => $phar->copy('no', 'other'));
attempt('copy onto', fn() => $phar->copy('d.txt', 'src/c.php'));
attempt('copy to magic', fn() => $phar->copy('d.txt', '.phar/x'));
attempt('add missing', fn() => $phar->addFile('no'));
attempt('folder content', fn() => $phar['empty']->getContent());
attempt('folder crc', fn() => $phar['empty']->getCRC32());
attempt('folder compress', fn() => $phar['empty']->compress(Phar::GZ));
attempt('virtual chmod', fn() => $phar['src']->chmod(0700));
attempt('virtual metadata', fn() => $phar['src']->setMetadata(1));
attempt('unknown compression', fn() => $phar->compressFiles(7));
attempt('unknown compression', fn() => $phar['d.txt']->compress(7));
attempt('unknown compression', fn() => $phar['d.txt']->isCompressed(7));
attempt('unknown format', fn() => $phar->isFileFormat(7));
attempt('tar compression', fn() => (new PharData('a.tar'))->compressFiles(Phar::GZ));
foreach (['.phar/stub.php', '.phar/alias.txt', '.phar/x', 'a*b', 'a/../b', 'a//b', 'a/./b', "a\1", 'a\\b', 'empty'] as $name) {
    attempt('set', fn() => $phar[$name] = 'x');
}
attempt('get magic', fn() => $phar['.phar/x']);
attempt('add magic', fn() => $phar->addFromString('.phar/x', ''));
attempt('add magic folder', fn() => $phar->addEmptyDir('.phar/x'));
attempt('info', fn() => new PharFileInfo('phar://a.phar/no'));
attempt('info', fn() => new PharFileInfo('a.phar'));
attempt('twice', fn() => $phar->__construct('a.phar'));
attempt('unconstructed', fn() => (new class extends Phar { function __construct() {} })->count());
attempt('bad name', fn() => new Phar('a.txt'));
attempt('bad name', fn() => new PharData('b.phar'));
attempt('no folder', fn() => new Phar('no/a.phar'));
attempt('wrong class', fn() => new PharData('a.phar'));
attempt('wrong class', fn() => new Phar('a.tar'));
attempt('names', fn() => array_map(fn($name) => [Phar::isValidPharFilename($name), Phar::isValidPharFilename($name, false)],
    ['x.phar', 'x.phar.gz', 'x.tar', 'x', 'x.pharx', '.phar']));
attempt('stub', fn() => [$phar->setStub('<?php echo 1; __halt_compiler(); rest'), $phar->getStub()]);
attempt('bad stub', fn() => $phar->setStub('<?php'));
attempt('data stub', fn() => (new PharData('a.tar'))->setStub('x'));
attempt('data stub', fn() => (new PharData('a.tar'))->getStub());
attempt('data alias', fn() => (new PharData('a.zip'))->setAlias('x'));
attempt('alias', fn() => [$phar->setAlias('tool'), $phar->getAlias(), file_get_contents('phar://tool/src/c.php')]);
attempt('bad alias', fn() => $phar->setAlias('a/b'));
attempt('taken alias', fn() => (new Phar('a.phar.tar'))->setAlias('tool'));
attempt('bad signature', fn() => $phar->setSignatureAlgorithm(99));
attempt('buffering', function () {
    $phar = new Phar('late.phar');
    $phar->startBuffering();
    $phar['a'] = 'a';
    return [$phar->isBuffering(), file_exists('late.phar'), $phar->stopBuffering(), $phar->isBuffering(), filesize('late.phar') > 0];
});
attempt('unlink open', fn() => Phar::unlinkArchive('a.phar'));
attempt('unlink', fn() => [Phar::unlinkArchive('late.phar'), file_exists('late.phar')]);
attempt('unlink missing', fn() => Phar::unlinkArchive('late.phar'));
attempt('load missing', fn() => Phar::loadPhar('late.phar'));
ini_set('phar.readonly', '1');
attempt('read only', fn() => [ini_set('phar.readonly', '0'), ini_set('phar.readonly', '1'), Phar::canWrite(), $phar->isWritable()]);
attempt('create', fn() => new Phar('new.phar'));
foreach (['offsetSet' => ['a', 'b'], 'addFromString' => ['a', 'b'], 'addEmptyDir' => ['a'], 'offsetUnset' => ['a'], 'delete' => ['a'],
    'setStub' => ['a'], 'setDefaultStub' => [], 'setAlias' => ['a'], 'setMetadata' => [1], 'delMetadata' => [], 'copy' => ['a', 'b'],
    'stopBuffering' => [], 'compressFiles' => [Phar::GZ], 'decompressFiles' => [], 'compress' => [Phar::GZ], 'decompress' => [],
    'convertToExecutable' => [], 'buildFromDirectory' => ['.'], 'buildFromIterator' => [new EmptyIterator],
    'setSignatureAlgorithm' => [Phar::MD5]] as $method => $arguments) {
    attempt($method, fn() => $phar->$method(...$arguments));
}
foreach (['chmod' => [0], 'setMetadata' => [1], 'delMetadata' => [], 'compress' => [Phar::BZ2], 'decompress' => []] as $method => $arguments) {
    attempt("entry $method", fn() => $phar['d.txt']->$method(...$arguments));
}
attempt('data', fn() => (new PharData('a.tar'))->addFromString('still', 'allowed'));
?>
--EXPECT--
new a.phar: [[0,"DIR/a.phar","1.1.1",null,false,true,false,false],false]
compress: true
copy: [[4,"DIR/copy-a.phar","1.1.1",{"version":2},false,true,false,"SHA-256"],["phar://DIR/copy-a.phar/b.txt","phar://DIR/copy-a.phar/empty","phar://DIR/copy-a.phar/long","phar://DIR/copy-a.phar/src"],["c.php"]]
file: ["PharFileInfo","phar://DIR/copy-a.phar/b.txt","note","100751",200,true,true,9,0,200,true]
new a.phar.tar: [[0,"DIR/a.phar.tar","1.1.1",null,false,true,false,false],false]
compress: BadMethodCallException: Cannot compress with Gzip compression, not possible with tar-based phar archives
copy: [[7,"DIR/copy-a.phar.tar","",{"version":2},false,true,false,"SHA-256"],["phar://DIR/copy-a.phar.tar/b.txt","phar://DIR/copy-a.phar.tar/empty","phar://DIR/copy-a.phar.tar/long","phar://DIR/copy-a.phar.tar/src"],["c.php"]]
file: ["PharFileInfo","phar://DIR/copy-a.phar.tar/b.txt","note","100751",200,false,false,200,0,200,true]
new a.phar.zip: [[0,"DIR/a.phar.zip","1.1.1",null,false,true,false,false],false]
compress: true
copy: [[5,"DIR/copy-a.phar.zip","",{"version":2},false,true,false,"SHA-256"],["phar://DIR/copy-a.phar.zip/b.txt","phar://DIR/copy-a.phar.zip/empty","phar://DIR/copy-a.phar.zip/long","phar://DIR/copy-a.phar.zip/src"],["c.php"]]
file: ["PharFileInfo","phar://DIR/copy-a.phar.zip/b.txt","note","100751",200,true,true,9,0,200,true]
new a.tar: [[0,null,"1.1.1",null,false,true,false,false],false]
compress: BadMethodCallException: Cannot compress with Gzip compression, not possible with tar-based phar archives
copy: [[6,"DIR/copy-a.tar","",{"version":2},false,true,false,false],["phar://DIR/copy-a.tar/b.txt","phar://DIR/copy-a.tar/empty","phar://DIR/copy-a.tar/long","phar://DIR/copy-a.tar/src"],["c.php"]]
file: ["PharFileInfo","phar://DIR/copy-a.tar/b.txt","note","100751",200,false,false,200,0,200,true]
new a.zip: [[0,null,"1.1.1",null,false,true,false,false],false]
compress: true
copy: [[4,"DIR/copy-a.zip","",{"version":2},false,true,false,false],["phar://DIR/copy-a.zip/b.txt","phar://DIR/copy-a.zip/empty","phar://DIR/copy-a.zip/long","phar://DIR/copy-a.zip/src"],["c.php"]]
file: ["PharFileInfo","phar://DIR/copy-a.zip/b.txt","note","100751",200,true,true,9,0,200,true]
exists: [true,false,true,false,"DIR/a.phar"]
crc: 2607908955
copy: [true,"note",true,4]
no metadata: [true,false,true,false]
decompress: [true,false,null,true]
missing: BadMethodCallException: Entry no does not exist
delete: BadMethodCallException: Entry no does not exist and cannot be deleted
copy missing: UnexpectedValueException: file "no" cannot be copied to file "other", file does not exist in DIR/a.phar
copy onto: UnexpectedValueException: file "d.txt" cannot be copied to file "src/c.php", file must not already exist in phar DIR/a.phar
copy to magic: UnexpectedValueException: file "d.txt" cannot be copied to file ".phar/x", cannot copy to Phar meta-file in DIR/a.phar
add missing: RuntimeException: phar error: unable to open file "no" to add to phar archive
folder content: BadMethodCallException: phar error: Cannot retrieve contents, "empty" in phar "DIR/a.phar" is a directory
folder crc: BadMethodCallException: Phar entry is a directory, does not have a CRC
folder compress: BadMethodCallException: Phar entry is a directory, cannot set compression
virtual chmod: BadMethodCallException: Phar entry "src" is a temporary directory (not an actual entry in the archive), cannot chmod
virtual metadata: BadMethodCallException: Phar entry is a temporary directory (not an actual entry in the archive), cannot set metadata
unknown compression: BadMethodCallException: Unknown compression specified, please pass one of Phar::GZ or Phar::BZ2
unknown compression: BadMethodCallException: Unknown compression type specified
unknown compression: BadMethodCallException: Unknown compression type specified
unknown format: PharException: Unknown file format specified
tar compression: BadMethodCallException: Cannot compress with Gzip compression, tar archives cannot compress individual files, use compress() to compress the whole archive
set: BadMethodCallException: Cannot set stub ".phar/stub.php" directly in phar "DIR/a.phar", use setStub
set: BadMethodCallException: Cannot set alias ".phar/alias.txt" directly in phar "DIR/a.phar", use setAlias
set: BadMethodCallException: Cannot set any files or directories in magic ".phar" directory
set: BadMethodCallException: Entry a*b does not exist and cannot be created: phar error: invalid path "a*b" contains star
set: BadMethodCallException: Entry a/../b does not exist and cannot be created: phar error: invalid path "a/../b" contains upper directory reference
set: BadMethodCallException: Entry a//b does not exist and cannot be created: phar error: invalid path "a//b" contains double slash
set: BadMethodCallException: Entry a/./b does not exist and cannot be created: phar error: invalid path "a/./b" contains current directory reference
set: BadMethodCallException: Entry a does not exist and cannot be created: phar error: invalid path "a" contains illegal character
set: BadMethodCallException: Entry a\b does not exist and cannot be created: phar error: invalid path "a\b" contains back-slash
set: BadMethodCallException: Entry empty does not exist and cannot be created: phar error: unable to add new entry "empty" to phar "DIR/a.phar"
get magic: BadMethodCallException: Entry .phar/x does not exist
add magic: BadMethodCallException: Cannot create any files in magic ".phar" directory
add magic folder: BadMethodCallException: Cannot create a directory in magic ".phar" directory
info: RuntimeException: Cannot access phar file entry '/no' in archive 'a.phar'
info: RuntimeException: 'a.phar' is not a valid phar archive URL (must have at least phar://filename.phar)
twice: BadMethodCallException: Cannot call constructor twice
unconstructed: BadMethodCallException: Cannot call method on an uninitialized Phar object
bad name: UnexpectedValueException: Cannot create phar 'a.txt', file extension (or combination) not recognised or the directory does not exist
bad name: UnexpectedValueException: Cannot create phar 'b.phar', file extension (or combination) not recognised or the directory does not exist
no folder: UnexpectedValueException: Cannot create phar 'no/a.phar', file extension (or combination) not recognised or the directory does not exist
wrong class: UnexpectedValueException: Cannot create phar 'a.phar', file extension (or combination) not recognised or the directory does not exist
wrong class: UnexpectedValueException: Cannot create phar 'a.tar', file extension (or combination) not recognised or the directory does not exist
names: [[true,false],[true,false],[false,true],[false,false],[false,true],[false,false]]
stub: [true,"<?php echo 1; __halt_compiler(); ?>\r\n"]
bad stub: PharException: illegal stub for phar "DIR/a.phar" (__HALT_COMPILER(); is missing)
data stub: UnexpectedValueException: A Phar stub cannot be set in a plain tar archive
data stub: ""
data alias: UnexpectedValueException: A Phar alias cannot be set in a plain zip archive
alias: [true,"tool","code"]
bad alias: UnexpectedValueException: Invalid alias "a/b" specified for phar "DIR/a.phar"
taken alias: PharException: alias "tool" is already used for archive "DIR/a.phar" and cannot be used for other archives
bad signature: UnexpectedValueException: Unknown signature algorithm specified
buffering: [true,false,null,false,true]
unlink open: PharException: phar archive "a.phar" has open file handles or objects.  fclose() all file handles, and unset() all objects prior to calling unlinkArchive()
unlink: [true,false]
unlink missing: PharException: Unknown phar archive "late.phar": unable to open phar for reading "late.phar"
load missing: PharException: unable to open phar for reading "late.phar"
read only: ["1","0",false,false]
create: UnexpectedValueException: creating archive "new.phar" disabled by the php.ini setting phar.readonly
offsetSet: BadMethodCallException: Write operations disabled by the php.ini setting phar.readonly
addFromString: BadMethodCallException: Entry a does not exist and cannot be created: phar error: file "a" in phar "DIR/a.phar" cannot be opened for writing, disabled by ini setting
addEmptyDir: BadMethodCallException: Directory a does not exist and cannot be created: phar error: file "a" in phar "DIR/a.phar" cannot be opened for writing, disabled by ini setting
offsetUnset: BadMethodCallException: Write operations disabled by the php.ini setting phar.readonly
delete: UnexpectedValueException: Cannot write out phar archive, phar is read-only
setStub: UnexpectedValueException: Cannot change stub, phar is read-only
setDefaultStub: UnexpectedValueException: Cannot change stub: phar.readonly=1
setAlias: UnexpectedValueException: Cannot write out phar archive, phar is read-only
setMetadata: BadMethodCallException: Write operations disabled by the php.ini setting phar.readonly
delMetadata: BadMethodCallException: Write operations disabled by the php.ini setting phar.readonly
copy: UnexpectedValueException: Cannot copy "a" to "b", phar is read-only
stopBuffering: UnexpectedValueException: Cannot write out phar archive, phar is read-only
compressFiles: BadMethodCallException: Phar is readonly, cannot change compression
decompressFiles: BadMethodCallException: Phar is readonly, cannot change compression
compress: UnexpectedValueException: Cannot compress phar archive, phar is read-only
decompress: UnexpectedValueException: Cannot decompress phar archive, phar is read-only
convertToExecutable: UnexpectedValueException: Cannot write out executable phar archive, phar is read-only
buildFromDirectory: UnexpectedValueException: Cannot write to archive - write operations restricted by INI setting
buildFromIterator: UnexpectedValueException: Cannot write out phar archive, phar is read-only
setSignatureAlgorithm: UnexpectedValueException: Cannot set signature algorithm, phar is read-only
entry chmod: PharException: Cannot modify permissions for file "d.txt" in phar "DIR/a.phar", write operations are prohibited
entry setMetadata: BadMethodCallException: Write operations disabled by the php.ini setting phar.readonly
entry delMetadata: BadMethodCallException: Write operations disabled by the php.ini setting phar.readonly
entry compress: BadMethodCallException: Phar is readonly, cannot change compression
entry decompress: BadMethodCallException: Phar is readonly, cannot decompress
data: null
