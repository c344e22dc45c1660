--TEST--
What happens when a ZipArchive is written
--EXTENSIONS--
zip
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
enter_scratch_folder();
function start(string $name): ZipArchive {
    $zip = new ZipArchive();
    $zip->open($name, ZipArchive::CREATE | ZipArchive::OVERWRITE);
    $zip->addFromString('../../up/./a.txt', 'contents');
    return $zip;
}
attempt('dropped', fn() => [start('a.zip')->numFiles, file_get_contents('zip://a.zip#../../up/./a.txt')]);
attempt('climb', fn() => [($zip = new ZipArchive)->open('a.zip'), $zip->extractTo('x/y/z'), files_under('x'), file_exists('up')]);
attempt('progress', function () {
    $zip = start('b.zip');
    $zip->registerProgressCallback(0.5, function (float $share) use (&$shares) { $shares[] = $share; });
    return [$zip->close(), $shares[0], end($shares)];
});
attempt('cancel', fn() => [($zip = start('c.zip'))->registerCancelCallback(fn() => 1), $zip->close(), $zip->status, file_exists('c.zip')]);
attempt('no folder', fn() => [($zip = start('no/a.zip'))->close(), $zip->status, $zip->statusSys, $zip->getStatusString()]);
attempt('empty file', fn() => [touch('e.zip'), (new ZipArchive)->open('e.zip')]);
attempt('outlives', function () {
    ($zip = new ZipArchive)->open('a.zip');
    $stream = $zip->getStreamIndex(0);
    $zip->close();
    return fread($stream, 100);
});
attempt('damaged', function () {
    file_put_contents('d.zip', str_replace('contents', 'Contents', file_get_contents('a.zip')));
    ($zip = new ZipArchive)->open('d.zip');
    return [$zip->extractTo('damaged'), $zip->status];
});
attempt('procedures', fn() => [$entry = zip_read($folder = zip_open('a.zip')), get_resource_type($entry)][1]);
attempt('entry', fn() => [zip_entry_open($folder = zip_open('a.zip'), $entry = zip_read($folder)), zip_entry_name($entry), zip_entry_filesize($entry), zip_entry_compressedsize($entry),
    zip_entry_compressionmethod($entry), zip_entry_read($entry, 3), zip_entry_close($entry), zip_read($folder), zip_close($folder), zip_open('no')]);
attempt('comment', fn() => [($zip = start('n.zip'))->setCommentIndex(0, 'old'), $zip->close(), $zip->open('n.zip'), $zip->setCommentIndex(0, 'new'), $zip->renameIndex(0, 'b'),
    $zip->setCommentIndex(0, 'newer'), $zip->close(), $zip->open('n.zip'), $zip->getCommentName('b')]);
attempt('clone', fn() => clone new ZipArchive);
?>
--EXPECT--
dropped: [1,"contents"]
climb: [true,true,["y/","y/z/","y/z/up/","y/z/up/a.txt"],false]
progress: [true,0.0,1.0]
cancel: [true,false,32,false]
  [2] ZipArchive::close(): Operation cancelled
no folder: [false,12,2,"Failure to create temporary file: No such file or directory"]
  [2] ZipArchive::close(): Failure to create temporary file: No such file or directory
empty file: [true,true]
  [8192] ZipArchive::open(): Using empty file as ZipArchive is deprecated
outlives: false
  [2] fread(): Zip stream error: Containing zip archive was closed
damaged: [true,0]
procedures: "Zip Entry"
  [8192] Function zip_open() is deprecated
  [8192] Function zip_read() is deprecated
entry: [true,"../../up/./a.txt",8,8,"stored","con",true,false,null,9]
  [8192] Function zip_open() is deprecated
  [8192] Function zip_read() is deprecated
  [8192] Function zip_entry_open() is deprecated
  [8192] Function zip_entry_name() is deprecated
  [8192] Function zip_entry_filesize() is deprecated
  [8192] Function zip_entry_compressedsize() is deprecated
  [8192] Function zip_entry_compressionmethod() is deprecated
  [8192] Function zip_entry_read() is deprecated
  [8192] Function zip_entry_close() is deprecated
  [8192] Function zip_read() is deprecated
  [8192] Function zip_close() is deprecated
  [8192] Function zip_open() is deprecated
comment: [true,true,true,true,true,true,true,true,"newer"]
clone: Error: Trying to clone an uncloneable object of class ZipArchive
