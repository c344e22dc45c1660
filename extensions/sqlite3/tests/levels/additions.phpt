--TEST--
SQLite3Exception, fetchAll() and busy()
--INI--
phorc.language=8.5
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
$database = new SQLite3(':memory:');
$database->enableExceptions(true);
try {
    $database->exec('NONSENSE');
} catch (Exception $error) {
    show(fn () => [$error::class, $error->getCode()]);
}
$statement = $database->prepare('SELECT 1 AS a UNION SELECT 2 UNION SELECT 3');
$result = $statement->execute();
show($statement->busy(...), $result->fetchArray(...), $statement->busy(...),
    fn () => $result->fetchAll(SQLITE3_ASSOC), fn () => new SQLite3('/no/such/file'),
    fn () => $database->enableExceptions(false));
--EXPECT--
["SQLite3Exception",1]
false
{"0":1,"a":1}
true
[{"a":2},{"a":3}]
Exception: Unable to open database: unable to open database file
Deprecated: SQLite3::enableExceptions(): Use of warnings for SQLite3 is deprecated
true
