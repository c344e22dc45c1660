--TEST--
Pdo\Mysql, with the attribute numbers of 8.5
--INI--
phorc.language=8.5
--SKIPIF--
<?php if (!getenv('TEST_MYSQL_SOCKET')) die('skip needs tools/with-databases');
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
$source = 'mysql:unix_socket=' . getenv('TEST_MYSQL_SOCKET') . ';dbname=test';
foreach ([false, true] as $counts_found) {
    $db = PDO::connect($source, 'test', 'secret', [Pdo\Mysql::ATTR_FOUND_ROWS => $counts_found]);
    $db->exec('CREATE TEMPORARY TABLE t SELECT 1 AS a');
    show(fn () => [$db::class, $db->exec('UPDATE t SET a = 1'), $db->getWarningCount()]);
}
show(fn () => [$db->query('SELECT 1 / 0')->fetchColumn(), $db->getWarningCount()]);
--EXPECT--
["Pdo\\Mysql",0,0]
["Pdo\\Mysql",1,0]
[null,1]
