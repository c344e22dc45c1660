--TEST--
PDO's changed flags and deprecations of 8.5
--INI--
phorc.language=8.5
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
$database = PDO::connect('sqlite::memory:');
$all = fn (...$mode) => $database->query("SELECT 'k' AS a, 1 AS b UNION ALL SELECT 'k', 2")->fetchAll(...$mode);
show(fn () => [PDO::FETCH_GROUP, PDO::FETCH_UNIQUE, PDO::FETCH_CLASSTYPE, PDO::FETCH_PROPS_LATE, PDO::FETCH_SERIALIZE]);
show_calls($all, [PDO::FETCH_GROUP | PDO::FETCH_ASSOC], [PDO::FETCH_UNIQUE | PDO::FETCH_NUM],
    [PDO::FETCH_GROUP | PDO::FETCH_COLUMN], [PDO::FETCH_UNIQUE | PDO::FETCH_COLUMN],
    [PDO::FETCH_CLASS | PDO::FETCH_PROPS_LATE, 'stdClass'],
    [PDO::FETCH_NUM | PDO::FETCH_PROPS_LATE], [PDO::FETCH_NUM | PDO::FETCH_CLASSTYPE], [PDO::FETCH_INTO,
    new stdClass()], [PDO::FETCH_LAZY], [65536]);
show(fn () => PDO::MYSQL_ATTR_SSL_CA, fn () => Pdo\Mysql::ATTR_SSL_CA, fn () => PDO::SQLITE_DETERMINISTIC,
    fn () => PDO::SQLITE_ATTR_OPEN_FLAGS, fn () => $database->sqliteCreateFunction('f', 'strlen'),
    fn () => $database->quote("a\0"));
show(fn () => $database->getAttribute(Pdo\Sqlite::ATTR_TRANSACTION_MODE),
    fn () => $database->setAttribute(Pdo\Sqlite::ATTR_TRANSACTION_MODE, Pdo\Sqlite::TRANSACTION_MODE_IMMEDIATE),
    fn () => $database->setAttribute(Pdo\Sqlite::ATTR_TRANSACTION_MODE, 9),
    fn () => $database->getAttribute(Pdo\Sqlite::ATTR_TRANSACTION_MODE), $database->beginTransaction(...),
    $database->commit(...),
    fn () => $database->query('SELECT 1')->getAttribute(Pdo\Sqlite::ATTR_BUSY_STATEMENT));
--EXPECT--
[32,64,128,256,512]
{"k":[{"b":1},{"b":2}]}
{"k":[2]}
{"k":[1,2]}
{"k":2}
[{"a":"k","b":1},{"a":"k","b":2}]
ValueError: PDOStatement::fetchAll(): Argument #1 ($mode) cannot use PDO::FETCH_CLASSTYPE, PDO::FETCH_PROPS_LATE, or PDO::FETCH_SERIALIZE fetch flags with a fetch mode other than PDO::FETCH_CLASS
ValueError: PDOStatement::fetchAll(): Argument #1 ($mode) cannot use PDO::FETCH_CLASSTYPE, PDO::FETCH_PROPS_LATE, or PDO::FETCH_SERIALIZE fetch flags with a fetch mode other than PDO::FETCH_CLASS
ValueError: PDOStatement::fetchAll(): Argument #1 ($mode) PDO::FETCH_INTO cannot be used with PDOStatement::fetchAll()
ValueError: PDOStatement::fetchAll(): Argument #1 ($mode) PDO::FETCH_LAZY cannot be used with PDOStatement::fetchAll()
ValueError: PDOStatement::fetchAll(): Argument #1 ($mode) must be a bitmask of PDO::FETCH_* constants
Deprecated: Constant PDO::MYSQL_ATTR_SSL_CA is deprecated since 8.5, use Pdo\Mysql::ATTR_SSL_CA instead
1008
1008
Deprecated: Constant PDO::SQLITE_DETERMINISTIC is deprecated since 8.5, use Pdo\Sqlite::DETERMINISTIC instead
2048
Deprecated: Constant PDO::SQLITE_ATTR_OPEN_FLAGS is deprecated since 8.5, use Pdo\Sqlite::ATTR_OPEN_FLAGS instead
1000
Deprecated: Method PDO::sqliteCreateFunction() is deprecated since 8.5, use Pdo\Sqlite::createFunction() instead
true
PDOException: SQLite PDO::quote does not support null bytes
0
true
false
1
true
true
true
