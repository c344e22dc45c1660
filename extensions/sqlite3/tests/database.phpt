--TEST--
SQLite3: statements, results, blobs, callbacks and closing
--EXTENSIONS--
sqlite3
--FILE--
<?php
require __DIR__ . '/../../pdo/tests/exercise.inc';
$db = new SQLite3(':memory:');
$db->query('CREATE TABLE t (a, b); INSERT INTO t VALUES (1, zeroblob(4))');
$insert = $db->prepare('INSERT INTO t VALUES (:a, ?)');
$insert->bindParam('a', $a, SQLITE3_FLOAT);
$insert->bindValue(2, "x\0y", SQLITE3_BLOB);
$a = '2.5';
$insert->execute();
show('text', fn() => [$insert->getSQL(true), $db->lastInsertRowID(), $db->changes()]);
$blob = $db->openBlob('t', 'b', 1, 'main', SQLITE3_OPEN_READWRITE);
var_dump(fwrite($blob, 'abc'), fwrite($blob, 'de'), fclose($blob));
$rows = $db->query('SELECT * FROM t');
show('rows', fn() => [$rows->fetchArray(), $rows->columnType(0), $rows->fetchArray(SQLITE3_ASSOC), $rows->fetchArray()]);
$db->createAggregate('total', fn($sum, $row, $a) => $sum + $a * $row, fn($sum, $rows) => "$sum/$rows");
show('aggregate', fn() => $db->querySingle('SELECT total(a) AS t FROM t', true));
$db->exec('nonsense');
$db->enableExceptions(true);
$db->setAuthorizer(fn($action) => $action == SQLite3::DELETE ? SQLite3::DENY : SQLite3::OK);
show('denied', fn() => $db->exec('DELETE FROM t'));
$db->close();
show('closed', $insert->execute(...));
show('closed', $rows->fetchArray(...));
--EXPECTF--
text: ["INSERT INTO t VALUES (2.5, x'780079')",2,1]

Warning: fwrite(): It is not possible to increase the size of a BLOB in %s on line %d
int(3)
bool(false)
bool(true)
rows: [{"0":1,"a":1,"1":"abc\u0000","b":"abc\u0000"},1,{"a":2.5,"b":"x\u0000y"},false]
aggregate: {"t":"6\/0"}

Warning: SQLite3::exec(): near "nonsense": syntax error in %s on line %d
denied: denied: Exception 0 not authorized
closed: closed: Error 0 The SQLite3 object has not been correctly initialised or is already closed
closed: closed: Error 0 The SQLite3Result object has not been correctly initialised or is already closed
