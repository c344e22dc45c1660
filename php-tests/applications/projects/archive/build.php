<?php
// Packs tool/ in each format, into the folder that the argument names.

declare(strict_types=1);

const STUB = "#!/usr/bin/env php\n<?php Phar::mapPhar('tool'); require 'phar://tool/index.php'; __HALT_COMPILER();";

function pack_tool(string $path): Phar
{
    $phar = new Phar($path);
    $phar->buildFromDirectory(__DIR__ . '/tool');
    $phar->addEmptyDir('cache');
    $phar->setMetadata(['version' => 2]);
    $phar['index.php']->setMetadata('note');
    return $phar;
}

$folder = $argv[1];
mkdir($folder);
pack_tool("$folder/default.phar");

$key = openssl_pkey_new();
openssl_pkey_export($key, $private);
file_put_contents("$folder/signed.phar.pubkey", openssl_pkey_get_details($key)['key']);
$signed = pack_tool("$folder/signed.phar");
$signed->setStub(STUB);
$signed->compressFiles(Phar::GZ);
$signed->setSignatureAlgorithm(Phar::OPENSSL_SHA256, $private);

$tar = pack_tool("$folder/tool.phar.tar")->compress(Phar::GZ);
$tar->setStub(STUB);
$tar->setSignatureAlgorithm(Phar::SHA512);

$zip = pack_tool("$folder/tool.phar.zip");
$zip->setStub(STUB);
$zip->setAlias('tool');
$zip->compressFiles(Phar::GZ);
$zip->setSignatureAlgorithm(Phar::SHA1);

$packed = pack_tool("$folder/packed.phar")->compress(Phar::BZ2);
$packed->compressFiles(Phar::BZ2);
$packed->setSignatureAlgorithm(Phar::MD5);
