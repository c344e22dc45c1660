--TEST--
Pdo\Pgsql
--INI--
phorc.language=8.4
--SKIPIF--
<?php if (!getenv('TEST_PGSQL_FOLDER')) die('skip needs tools/with-databases');
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
$db = PDO::connect('pgsql:host=' . getenv('TEST_PGSQL_FOLDER') . ';dbname=postgres', 'test');
$db->exec('CREATE TEMPORARY TABLE t (a INT, b TEXT); LISTEN levels; NOTIFY levels');
show(fn () => $db::class, fn () => $db->escapeIdentifier('a"b'), fn () => $db->copyFromArray('t', ["1\tx"]),
    fn () => $db->copyToArray('t', ','), fn () => $db->getNotify(PDO::FETCH_NUM, 1000) === ['levels', $db->getPid()]);
--EXPECT--
"Pdo\\Pgsql"
"\"a\"\"b\""
true
["1,x\n"]
true
