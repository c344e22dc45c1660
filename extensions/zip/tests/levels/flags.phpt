--TEST--
The flags of an archive
--INI--
phorc.language=8.3
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
$zip = new ZipArchive();
$zip->open(sys_get_temp_dir() . '/' . uniqid('phpt'), ZipArchive::CREATE);
show(fn () => $zip->getArchiveFlag(ZipArchive::AFL_RDONLY), fn () => $zip->setArchiveFlag(ZipArchive::AFL_RDONLY, 1),
    fn () => $zip->getArchiveFlag(ZipArchive::AFL_RDONLY), fn () => (new ZipArchive())->getArchiveFlag(2));
--EXPECT--
0
true
1
ValueError: Invalid or uninitialized Zip object
