--TEST--
PDO on MariaDB, with emulated and with real prepared statements
--EXTENSIONS--
pdo_mysql
--SKIPIF--
<?php if (!getenv('TEST_MYSQL_SOCKET')) die('skip needs tools/with-databases');
--FILE--
<?php
require __DIR__ . '/../../pdo/tests/exercise.inc';
$source = 'mysql:unix_socket=' . getenv('TEST_MYSQL_SOCKET') . ';dbname=test;charset=utf8mb4';
show('bad password', fn() => new PDO($source, 'test', 'wrong'));
show('no server', fn() => new PDO('mysql:unix_socket=/no/such/socket'));
foreach ([true, false] as $emulates) {
    $db = new PDO($source, 'test', 'secret', [PDO::ATTR_EMULATE_PREPARES => $emulates]);
    $db->exec('CREATE TEMPORARY TABLE t (id SERIAL, f FLOAT, d DECIMAL(5, 2), b BIT(9), z INT(4) ZEROFILL,
        at DATETIME(3), big BIGINT UNSIGNED, long_text TEXT)');
    $db->prepare("INSERT INTO t VALUES (NULL, 0.1, 2.5, 258, 7, '2020-01-02 03:04:05.6', ~0, ?)")
        ->execute([str_repeat('ab', 900)]);
    show('id', $db->lastInsertId(...));
    $row = $db->query('SELECT * FROM t')->fetch(PDO::FETCH_NUM);
    show('types', fn() => [md5(array_pop($row)), $row]);
    show('description', fn() => $db->query('SELECT id FROM t')->getColumnMeta(0));
    exercise($db);
}
$db = new PDO($source, 'test', 'secret');
$sets = $db->query('SELECT 1; SELECT 2, 3; DO 4');
do {
    show('set', fn() => $sets->fetchAll(PDO::FETCH_NUM));
} while ($sets->nextRowset());
$db->setAttribute(PDO::MYSQL_ATTR_USE_BUFFERED_QUERY, false);
$open = $db->query('SELECT 1 UNION SELECT 2');
show('unbuffered', fn() => $db->query('SELECT 3'));
$open->closeCursor();
show('closed', fn() => $db->query('SELECT 3')->fetchColumn());
$persistent = fn() => (new PDO($source, 'test', 'secret', [PDO::ATTR_PERSISTENT => true]))
    ->query('SELECT CONNECTION_ID()')->fetchColumn();
var_dump($persistent() === $persistent());
--EXPECT--
bad password: bad password: PDOException 1045 SQLSTATE[HY000] [1045] Access denied for user 'test'@'localhost' (using password: YES)
no server: no server: PDOException 2002 SQLSTATE[HY000] [2002] No such file or directory
id: "1"
types: ["5fdf46a1eda7aee4f626ce26323592c2",[1,0.1,"2.50",258,"0007","2020-01-02 03:04:05.600","18446744073709551615"]]
description: {"native_type":"LONGLONG","pdo_type":1,"flags":["not_null","primary_key"],"table":"t","name":"id","len":20,"precision":0}
changed: [1,1]
ASSOC: [{"kind":"a","id":1,"name":"it's ? :x","price":1.5},{"kind":"b","id":2,"name":"back\\slash é","price":null},{"kind":"a","id":3,"name":"","price":-1.0}]
NUM: [["a",1,"it's ? :x",1.5],["b",2,"back\\slash é",null],["a",3,"",-1.0]]
BOTH: [{"kind":"a","0":"a","id":1,"1":1,"name":"it's ? :x","2":"it's ? :x","price":1.5,"3":1.5},{"kind":"b","0":"b","id":2,"1":2,"name":"back\\slash é","2":"back\\slash é","price":null,"3":null},{"kind":"a","0":"a","id":3,"1":3,"name":"","2":"","price":-1.0,"3":-1.0}]
OBJ: [{"kind":"a","id":1,"name":"it's ? :x","price":1.5},{"kind":"b","id":2,"name":"back\\slash é","price":null},{"kind":"a","id":3,"name":"","price":-1.0}]
COLUMN: ["a","b","a"]
KEY_PAIR: KEY_PAIR: PDOException "HY000" SQLSTATE[HY000]: General error: PDO::FETCH_KEY_PAIR fetch mode requires the result set to contain exactly 2 columns.
LAZY: LAZY: ValueError 0 PDOStatement::fetchAll(): Argument #1 ($mode) cannot be PDO::FETCH_LAZY in PDOStatement::fetchAll()
group: [{"a":[[1,"it's ? :x",1.5],[3,"",-1.0]],"b":[[2,"back\\slash é",null]]},{"a":{"id":3,"name":"","price":-1.0},"b":{"id":2,"name":"back\\slash é","price":null}}]
group a column: {"a":[1,3],"b":[2]}
function: ["a1","b2","a3"]
pairs: {"1":"a","2":"b","3":"a"}
named: {"a":[1,2],"b":3}
class: [{"name":"it's ? :x","seen":1,"tag":"t"},[{"name":"it's ? :x","seen":null,"tag":null}]]
lazy: ["it's ? :x",1,false]
column: column: ValueError 0 Invalid column index
foreach: [[1],[2],[3]]
bool(true)
bool(true)
string(9) "it's ? :x"
string(1) "1"
bool(true)
bool(false)
string(9) "it's ? :x"
string(1) "1"
too many: too many: PDOException "HY093" SQLSTATE[HY093]: Invalid parameter number: number of bound variables does not match number of tokens
duplicate: duplicate: PDOException "23000" SQLSTATE[23000]: Integrity constraint violation: 1062 Duplicate entry '1' for key 'PRIMARY'
codes: ["23000",1062,"00000"]
no table: no table: PDOException "42S02" SQLSTATE[42S02]: Base table or view not found: 1146 Table 'test.none' doesn't exist
nested: nested: PDOException 0 There is already an active transaction
rollback: [true,true,3,false]
commit: commit: PDOException 0 There is no active transaction
quote: "'a\\'b\\\\c\\\"d'"
attributes: [{"KIND":"a","ID":"1","NAME":"it's ? :x","PRICE":"1.5"},{"KIND":"b","ID":"2","NAME":"back\\slash é","PRICE":null},{"KIND":"a","ID":"3","NAME":null,"PRICE":"-1"}]
own class: {"queryString":"SELECT id, name FROM items WHERE id = 1","note":"n"}
silent: [false,"42000",1064]
id: "1"
types: ["5fdf46a1eda7aee4f626ce26323592c2",[1,0.1,"2.50",258,"0007","2020-01-02 03:04:05.600","18446744073709551615"]]
description: {"native_type":"LONGLONG","pdo_type":1,"flags":["not_null","primary_key"],"table":"t","name":"id","len":20,"precision":0}
changed: [1,1]
ASSOC: [{"kind":"a","id":1,"name":"it's ? :x","price":1.5},{"kind":"b","id":2,"name":"back\\slash é","price":null},{"kind":"a","id":3,"name":"","price":-1.0}]
NUM: [["a",1,"it's ? :x",1.5],["b",2,"back\\slash é",null],["a",3,"",-1.0]]
BOTH: [{"kind":"a","0":"a","id":1,"1":1,"name":"it's ? :x","2":"it's ? :x","price":1.5,"3":1.5},{"kind":"b","0":"b","id":2,"1":2,"name":"back\\slash é","2":"back\\slash é","price":null,"3":null},{"kind":"a","0":"a","id":3,"1":3,"name":"","2":"","price":-1.0,"3":-1.0}]
OBJ: [{"kind":"a","id":1,"name":"it's ? :x","price":1.5},{"kind":"b","id":2,"name":"back\\slash é","price":null},{"kind":"a","id":3,"name":"","price":-1.0}]
COLUMN: ["a","b","a"]
KEY_PAIR: KEY_PAIR: PDOException "HY000" SQLSTATE[HY000]: General error: PDO::FETCH_KEY_PAIR fetch mode requires the result set to contain exactly 2 columns.
LAZY: LAZY: ValueError 0 PDOStatement::fetchAll(): Argument #1 ($mode) cannot be PDO::FETCH_LAZY in PDOStatement::fetchAll()
group: [{"a":[[1,"it's ? :x",1.5],[3,"",-1.0]],"b":[[2,"back\\slash é",null]]},{"a":{"id":3,"name":"","price":-1.0},"b":{"id":2,"name":"back\\slash é","price":null}}]
group a column: {"a":[1,3],"b":[2]}
function: ["a1","b2","a3"]
pairs: {"1":"a","2":"b","3":"a"}
named: {"a":[1,2],"b":3}
class: [{"name":"it's ? :x","seen":1,"tag":"t"},[{"name":"it's ? :x","seen":null,"tag":null}]]
lazy: ["it's ? :x",1,false]
column: column: ValueError 0 Invalid column index
foreach: [[1],[2],[3]]
bool(true)
bool(true)
string(9) "it's ? :x"
string(1) "1"
bool(true)
bool(false)
string(9) "it's ? :x"
string(1) "1"
too many: too many: PDOException "HY093" SQLSTATE[HY093]: Invalid parameter number
duplicate: duplicate: PDOException "23000" SQLSTATE[23000]: Integrity constraint violation: 1062 Duplicate entry '1' for key 'PRIMARY'
codes: ["23000",1062,"00000"]
no table: no table: PDOException "42S02" SQLSTATE[42S02]: Base table or view not found: 1146 Table 'test.none' doesn't exist
nested: nested: PDOException 0 There is already an active transaction
rollback: [true,true,3,false]
commit: commit: PDOException 0 There is no active transaction
quote: "'a\\'b\\\\c\\\"d'"
attributes: [{"KIND":"a","ID":"1","NAME":"it's ? :x","PRICE":"1.5"},{"KIND":"b","ID":"2","NAME":"back\\slash é","PRICE":null},{"KIND":"a","ID":"3","NAME":null,"PRICE":"-1"}]
own class: {"queryString":"SELECT id, name FROM items WHERE id = 1","note":"n"}
silent: [false,"42000",1064]
set: [[1]]
set: [[2,3]]
set: []
unbuffered: unbuffered: PDOException "HY000" SQLSTATE[HY000]: General error: 2014 Cannot execute queries while other unbuffered queries are active.  Consider using PDOStatement::fetchAll().  Alternatively, if your code is only ever going to run against mysql, you may enable query buffering by setting the PDO::MYSQL_ATTR_USE_BUFFERED_QUERY attribute.
closed: 3
bool(true)
