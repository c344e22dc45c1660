--TEST--
Building from files, converting and extracting
--EXTENSIONS--
phar
--INI--
phar.readonly=0
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
$dir = enter_scratch_folder();
mkdir('tree/sub/void', recursive: true);
file_put_contents('tree/a.php', 'a');
file_put_contents('tree/sub/b.txt', 'b');
chmod('tree/a.php', 0755);
function sorted(array $map): array {
    ksort($map);
    return $map;
}
$phar = new Phar('a.phar');
attempt('folder', fn() => sorted($phar->buildFromDirectory('tree')));
attempt('pattern', fn() => (new PharData('only.tar'))->buildFromDirectory("$dir/tree/", '/\.txt$/'));
attempt('iterator', fn() => $phar->buildFromIterator(new ArrayIterator(['x/y' => 'tree/a.php', 'z' => fopen('tree/a.php', 'r')])));
attempt('add', fn() => [$phar->addFile('tree/a.php'), $phar->addFile('tree/a.php', 'other'), files_under('phar://a.phar'), decoct($phar['a.php']->getPerms())]);
attempt('extract', fn() => [$phar->extractTo('out/all'), files_under('out/all'), decoct(fileperms('out/all/a.php'))]);
attempt('some', fn() => [$phar->extractTo('some', ['z', 'sub/']), $phar->extractTo('some', 'z', true), files_under('some')]);
attempt('exists', fn() => $phar->extractTo('some', 'z'));
attempt('missing', fn() => $phar->extractTo('some', 'no'));
attempt('not a name', fn() => $phar->extractTo('some', [1]));
attempt('nowhere', fn() => $phar->extractTo(''));
attempt('onto a file', fn() => $phar->extractTo('tree/a.php'));
function summary(Phar|PharData $made): array {
    $name = basename($made->getPath());
    copy($name, "copy-$name");
    $copy = new ($made::class)("copy-$name");
    return [$made::class, $name, $copy->isCompressed(), count(files_under("phar://copy-$name")), $copy['x/y']->getContent()];
}
attempt('gzip', fn() => summary($phar->compress(Phar::GZ)));
attempt('again', fn() => summary($phar->compress(Phar::GZ)));
attempt('tar', fn() => summary($phar->convertToExecutable(Phar::TAR)));
attempt('zip', fn() => summary($phar->convertToExecutable(Phar::ZIP)));
attempt('data', fn() => summary($phar->convertToData(Phar::TAR, Phar::GZ)));
attempt('plain', fn() => (new PharData('copy-a.tar.gz'))->decompress()->getPath());
attempt('extension', fn() => summary($phar->convertToData(Phar::ZIP, null, '.v2.zip')));
copy('a.phar', 'tool-1.2.phar');
attempt('dots', fn() => summary((new Phar('tool-1.2.phar'))->convertToData(Phar::TAR)));
touch('a.zip');
attempt('exists', fn() => $phar->convertToData(Phar::ZIP));
attempt('bad', fn() => $phar->convertToData());
attempt('bad', fn() => $phar->convertToData(Phar::ZIP, Phar::GZ));
attempt('bad', fn() => $phar->convertToData(9));
attempt('bad', fn() => $phar->convertToExecutable(9));
attempt('bad', fn() => $phar->convertToExecutable(Phar::TAR, 9));
attempt('bad', fn() => $phar->convertToExecutable(Phar::TAR, null, 'tar2'));
attempt('outside', fn() => $phar->buildFromIterator(new ArrayIterator(['tree/a.php']), 'tree/sub'));
attempt('bad', fn() => (new Phar('a.phar.zip'))->compress(Phar::GZ));
?>
--EXPECT--
folder: {"a.php":"DIR/tree/a.php","sub/b.txt":"DIR/tree/sub/b.txt"}
pattern: {"sub/b.txt":"DIR/tree/sub/b.txt"}
iterator: {"x/y":"DIR/tree/a.php","z":"[stream]"}
add: [null,null,["a.php","other","sub/","sub/b.txt","tree/","tree/a.php","x/","x/y","z"],"100755"]
extract: [true,["a.php","other","sub/","sub/b.txt","tree/","tree/a.php","x/","x/y","z"],"100755"]
some: [true,true,["sub/","sub/b.txt","z"]]
exists: PharException: Extraction from phar "DIR/a.phar" failed: Cannot extract "z" to "some/z", path already exists
missing: PharException: phar error: attempted to extract non-existent file or directory "no" from phar "DIR/a.phar"
not a name: InvalidArgumentException: Invalid argument, array of filenames to extract contains non-string value
nowhere: InvalidArgumentException: Invalid argument, extraction path must be non-zero length
onto a file: RuntimeException: Unable to use path "tree/a.php" for extraction, it is a file, must be a directory
gzip: ["Phar","a.phar.gz",4096,9,"a"]
again: BadMethodCallException: Unable to add newly converted phar "DIR/a.phar.gz" to the list of phars, a phar with that name already exists
tar: ["Phar","a.phar.tar",false,9,"a"]
zip: ["Phar","a.phar.zip",false,9,"a"]
data: ["PharData","a.tar.gz",4096,9,"a"]
plain: "DIR/copy-a.tar"
extension: ["PharData","a.v2.zip",false,9,"a"]
dots: ["PharData","tool-1.2.tar",false,9,"a"]
exists: BadMethodCallException: phar "DIR/a.zip" exists and must be unlinked prior to conversion
bad: UnexpectedValueException: Cannot write out data phar archive, use Phar::TAR or Phar::ZIP
bad: BadMethodCallException: Cannot compress entire archive with gzip, zip archives do not support whole-archive compression
bad: BadMethodCallException: Unknown file format specified, please pass one of Phar::TAR or Phar::ZIP
bad: BadMethodCallException: Unknown file format specified, please pass one of Phar::PHAR, Phar::TAR or Phar::ZIP
bad: BadMethodCallException: Unknown compression specified, please pass one of Phar::GZ or Phar::BZ2
bad: BadMethodCallException: phar "DIR/a.tar2" has invalid extension tar2
outside: UnexpectedValueException: Iterator ArrayIterator returned a path "tree/a.php" that is not in the base directory "DIR/tree/sub"
bad: UnexpectedValueException: Cannot compress zip-based archives with whole-archive compression
