--TEST--
SplFileObject under each flag, SplFileInfo and the directory iterators
--FILE--
<?php
function attempt($action) {
    try {
        echo json_encode($action()), "\n";
    } catch (Throwable $e) {
        echo get_class($e), ": ", $e->getMessage(), "\n";
    }
}
$root = sys_get_temp_dir() . '/spl-files-' . getmypid();
mkdir("$root/sub", 0777, true);
chdir($root);
file_put_contents('sub/table.csv', "a,b\r\n\n\"c\nd\",e\nlast\n");
for ($flags = 0; $flags < 16; $flags++) {
    $file = new SplFileObject('sub/table.csv');
    $file->setFlags($flags);
    attempt(fn() => iterator_to_array($file));
    $file->seek(2);
    attempt(fn() => [$file->key(), $file->current(), $file->fgetcsv(), $file->key(), $file->current(), $file->eof()]);
    $file->seek(99);
    attempt(fn() => [$file->key(), $file->valid()]);
}
$temporary = new SplTempFileObject;
$temporary->setCsvControl(';');
$temporary->fputcsv(['x y', 1]);
$temporary->fwrite("12 apples\nignored", 10);
$temporary->rewind();
attempt(fn() => [$temporary->fgetc(), $temporary->fgets(), $temporary->fscanf('%d %s'), $temporary->key()]);
attempt(fn() => $temporary->fgets());

foreach (['sub/table.csv', '/top', 'a//b/', '', '.hidden'] as $path) {
    $info = new SplFileInfo($path);
    attempt(fn() => [$info->getPath(), $info->getFilename(), $info->getExtension(), (string) $info->getPathInfo()]);
}
attempt(fn() => (new SplFileInfo('sub/table.csv'))->getSize());
attempt(fn() => (new SplFileInfo('missing'))->getSize());
attempt(fn() => (new SplFileInfo('missing'))->openFile());
attempt(fn() => new SplFileObject('sub'));
$walk = new RecursiveIteratorIterator(new RecursiveDirectoryIterator('.', FilesystemIterator::SKIP_DOTS), 1);
foreach ($walk as $path => $info) attempt(fn() => [$path, $info->getType(), $walk->getSubPathname()]);
$glob = new GlobIterator('s*/*.csv');
attempt(fn() => [count($glob), $glob->getPath(), array_keys(iterator_to_array($glob)), scandir('glob://sub/*')]);
unlink('sub/table.csv');
rmdir('sub');
rmdir($root);
?>
--EXPECT--
["a,b\r\n","\n","\"c\n","d\",e\n","last\n",""]
[2,"\"c\n",["d\"","e"],3,"d\",e\n",false]
[5,false]
["a,b","","\"c","d\",e","last",""]
[2,"\"c",["d\"","e"],3,"d\",e\n",false]
[5,false]
["a,b\r\n","\n","\"c\n","d\",e\n","last\n",""]
[2,"\"c\n",["d\"","e"],3,"d\",e\n",false]
[5,false]
["a,b","","\"c","d\",e","last",""]
[2,"\"c",["d\"","e"],3,"d\",e\n",false]
[5,false]
["a,b\r\n","\n","\"c\n","d\",e\n","last\n",false]
[2,"\"c\n",["d\"","e"],3,"d\",e\n",false]
[5,false]
["a,b","\"c","d\",e","last",false]
[2,"d\",e",["last"],3,"last\n",false]
[4,false]
["a,b\r\n","\n","\"c\n","d\",e\n","last\n"]
[2,"\"c\n",["d\"","e"],3,"d\",e\n",false]
[5,false]
["a,b","\"c","d\",e","last"]
[2,"d\",e",["last"],3,"last\n",false]
[4,false]
[["a","b"],[null],["c\nd","e"],["last"],[null]]
[2,["c\nd","e"],["last"],3,["last"],false]
[4,false]
[["a","b"],[null],["c\nd","e"],["last"],[null]]
[2,["c\nd","e"],["last"],3,["last"],false]
[4,false]
[["a","b"],[null],["c\nd","e"],["last"],[null]]
[2,["c\nd","e"],["last"],3,["last"],false]
[4,false]
[["a","b"],[null],["c\nd","e"],["last"],[null]]
[2,["c\nd","e"],["last"],3,["last"],false]
[4,false]
[["a","b"],[null],["c\nd","e"],["last"],false]
[2,["c\nd","e"],["last"],3,["last"],false]
[4,false]
{"0":["a","b"],"2":["c\nd","e"],"3":["last"],"4":false}
[3,["last"],false,4,false,true]
[4,false]
[["a","b"],[null],["c\nd","e"],["last"]]
[2,["c\nd","e"],["last"],3,["last"],false]
[4,false]
{"0":["a","b"],"2":["c\nd","e"],"3":["last"]}
[3,["last"],false,4,false,true]
[4,false]
["\"","x y\";1\n",[12,"apples"],2]
RuntimeException: Cannot read from file php://temp
["sub","table.csv","csv","sub"]
["","\/top","","\/"]
["a\/","b","","a"]
["","","",""]
["",".hidden","hidden","."]
19
RuntimeException: SplFileInfo::getSize(): stat failed for missing
RuntimeException: SplFileInfo::openFile(missing): Failed to open stream: No such file or directory
LogicException: Cannot use SplFileObject with directories
[".\/sub","dir","sub"]
[".\/sub\/table.csv","file","sub\/table.csv"]
[1,"sub",["sub\/table.csv"],["table.csv"]]
