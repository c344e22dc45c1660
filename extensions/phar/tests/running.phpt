--TEST--
Running an archive: stubs, aliases and relative paths
--EXTENSIONS--
phar
--INI--
phar.readonly=0
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
$dir = enter_scratch_folder();
function run(string $name): void {
    global $dir;
    $flags = str_contains(shell_exec(getenv('TEST_PHP_EXECUTABLE') . ' -n -m'), 'Phar') ? '' : '-d extension=phar';
    echo str_replace($dir, 'DIR', shell_exec(getenv('TEST_PHP_EXECUTABLE') . " -n $flags $name argument 2>&1"));
}
$phar = new Phar('tool.phar');
$phar['bin/main.php'] = '<?php
echo __FILE__, " ", $argv[1], " ", Phar::running(), " ", Phar::running(false), "\n";
require_once __DIR__ . "/../lib/once.php";
require_once "lib/once.php";
require_once "phar://" . Phar::running(false) . "/lib/once.php";
require "beside.php";
require "./beside.php";
Phar::interceptFileFuncs();
echo file_get_contents("lib/data.txt"), json_encode([is_file("lib/data.txt"), is_dir("lib"), file_exists("no"), is_file("tool.phar")]), "\n";
';
$phar['bin/beside.php'] = '<?php echo __FILE__, "\n";';
$phar['lib/once.php'] = '<?php echo __FILE__, "\n";';
$phar['lib/data.txt'] = 'data';
$phar['index.php'] = '<?php echo __FILE__, "\n";';
run('tool.phar');
$phar->setDefaultStub('bin/main.php');
run('tool.phar');
$phar->setStub("#!/usr/bin/env php\n<?php Phar::mapPhar('app'); echo __FILE__, '[', Phar::running(), \"]\\n\"; require 'phar://app/lib/once.php'; __HALT_COMPILER();");
$phar->compressFiles(Phar::GZ);
run('tool.phar');
copy('tool.phar', 'tool');
run('tool');
symlink('tool.phar', 'link');
run('link');
foreach ([[Phar::PHAR, Phar::GZ], [Phar::TAR, Phar::NONE], [Phar::TAR, Phar::GZ], [Phar::ZIP, Phar::NONE]] as $kind) {
    $converted = $phar->convertToExecutable(...$kind);
    $converted->setStub('<?php echo __FILE__, "\n"; Phar::mapPhar("app"); require "phar://app/index.php"; __HALT_COMPILER();');
    run($converted->getPath());
}
attempt('not an archive', fn() => Phar::mapPhar());
echo strtr((new Phar('tool.phar.tar'))->getStub(), "\r\n", 'RN');
?>
--EXPECT--
phar://DIR/tool.phar/index.php
phar://DIR/tool.phar/bin/main.php argument phar://DIR/tool.phar DIR/tool.phar
phar://DIR/tool.phar/lib/once.php
phar://DIR/tool.phar/bin/beside.php
phar://DIR/tool.phar/bin/beside.php
data[true,true,false,false]
DIR/tool.phar[]
phar://DIR/tool.phar/lib/once.php
DIR/tool[]
phar://DIR/tool/lib/once.php
DIR/tool.phar[]
phar://DIR/tool.phar/lib/once.php
DIR/tool.phar.gz
phar://DIR/tool.phar.gz/index.php
DIR/tool.phar.tar
phar://DIR/tool.phar.tar/index.php
DIR/tool.phar.tar.gz
phar://DIR/tool.phar.tar.gz/index.php
DIR/tool.phar.zip
phar://DIR/tool.phar.zip/index.php
not an archive: PharException: __HALT_COMPILER(); must be declared in a phar
<?php echo __FILE__, "\n"; Phar::mapPhar("app"); require "phar://app/index.php"; __HALT_COMPILER(); ?>RN
