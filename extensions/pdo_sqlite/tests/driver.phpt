--TEST--
PDO on SQLite: fetch modes, bindings, errors, transactions and callbacks
--EXTENSIONS--
pdo_sqlite
--FILE--
<?php
require __DIR__ . '/../../pdo/tests/exercise.inc';
$db = new PDO('sqlite::memory:');
$db->sqliteCreateFunction('twice', fn($x) => $x * 2, 1);
$db->sqliteCreateAggregate('joined', fn($text, $row, $x) => "$text$row:$x ", fn($text, $rows) => "$text($rows)");
$db->sqliteCreateCollation('backwards', fn($a, $b) => $b <=> $a);
show('callbacks', fn() => $db->query("SELECT twice(2.5), joined(x), 'a' < 'b' COLLATE backwards
    FROM (SELECT 7 AS x UNION SELECT 8)")->fetch(PDO::FETCH_NUM));
$db->sqliteCreateFunction('fail', fn() => throw new LogicException('inside'));
show('throwing callback', fn() => $db->query('SELECT fail()'));
show('description', fn() => $db->query('SELECT 1 AS one')->getColumnMeta(0));
show('no driver', fn() => new PDO('none:'));
show('no file', fn() => new PDO('sqlite:/no/such/folder/file'));
exercise($db);
--EXPECT--
callbacks: [5.0,"1:7 2:8 (3)",0]
throwing callback: throwing callback: LogicException 0 inside
description: {"native_type":"integer","pdo_type":1,"flags":[],"name":"one","len":-1,"precision":0}
no driver: no driver: PDOException 0 could not find driver
no file: no file: PDOException 14 SQLSTATE[HY000] [14] unable to open database file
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
too many: too many: PDOException "HY000" SQLSTATE[HY000]: General error: 25 column index out of range
duplicate: duplicate: PDOException "23000" SQLSTATE[23000]: Integrity constraint violation: 19 UNIQUE constraint failed: items.id
codes: ["23000",19,"00000"]
no table: no table: PDOException "HY000" SQLSTATE[HY000]: General error: 1 no such table: none
nested: nested: PDOException 0 There is already an active transaction
rollback: [true,true,3,false]
commit: commit: PDOException 0 There is no active transaction
quote: "'a''b\\c\"d'"
attributes: [{"KIND":"a","ID":"1","NAME":"it's ? :x","PRICE":"1.5"},{"KIND":"b","ID":"2","NAME":"back\\slash é","PRICE":null},{"KIND":"a","ID":"3","NAME":null,"PRICE":"-1"}]
own class: {"queryString":"SELECT id, name FROM items WHERE id = 1","note":"n"}
silent: [false,"HY000",1]
