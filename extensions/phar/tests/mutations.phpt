--TEST--
Any one byte of an archive may be wrong
--EXTENSIONS--
phar
--INI--
phar.readonly=0
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
enter_scratch_folder();
foreach (['phar', 'phar.zip'] as $extension) {
    $phar = new Phar("good.$extension");
    $phar['a/b.txt'] = 'contents';
    $phar->setStub('<?php __HALT_COMPILER();');
    $phar->compressFiles(Phar::GZ);
    $good = file_get_contents("good.$extension");
    $wrong = 0;
    for ($i = 0; $i < strlen($good); $i++) {
        file_put_contents("$i.$extension", substr_replace($good, ~$good[$i], $i, 1));
        $wrong += !in_array(@file_get_contents("phar://$i.$extension/a/b.txt"), [false, 'contents'], true);
    }
    echo "$extension: $wrong wrong results\n";
}
?>
--EXPECT--
phar: 0 wrong results
phar.zip: 0 wrong results
