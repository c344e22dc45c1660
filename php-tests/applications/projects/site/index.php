<?php

require __DIR__ . '/vendor/autoload.php';

echo 'Total: ', (new Sample\Library\Basket(new Sample\Site\FlatPrices()))->add('tea', 5)->total(), "\n";
echo Composer\InstalledVersions::getPrettyVersion('sample/library'), "\n";
