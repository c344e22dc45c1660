--TEST--
PDO on PostgreSQL, with its types, notifications and COPY
--EXTENSIONS--
pdo_pgsql
--SKIPIF--
<?php if (!getenv('TEST_PGSQL_FOLDER')) die('skip needs tools/with-databases');
--FILE--
<?php
require __DIR__ . '/../../pdo/tests/exercise.inc';
$source = 'pgsql:host=' . getenv('TEST_PGSQL_FOLDER') . ';dbname=postgres';
foreach ([false, true] as $emulates) {
    $db = new PDO($source, 'test', null, [PDO::ATTR_EMULATE_PREPARES => $emulates]);
    $db->exec('CREATE TEMPORARY TABLE t (id SERIAL, yes BOOL, bytes BYTEA, doc JSONB)');
    $insert = $db->prepare('INSERT INTO t (yes, bytes, doc) VALUES (:yes, :bytes, :doc::jsonb)');
    $insert->bindValue('yes', false, PDO::PARAM_BOOL);
    $insert->bindValue('bytes', "a\0'\\\xff", PDO::PARAM_LOB);
    $insert->bindValue('doc', '{"k": 1}');
    $insert->execute();
    show('id', fn() => [$db->lastInsertId(), $db->lastInsertId('t_id_seq')]);
    $select = $db->prepare("SELECT id, yes, doc ?? 'k', bytes FROM t");
    $select->execute();
    $row = $select->fetch(PDO::FETCH_NUM);
    show('types', fn() => [bin2hex(stream_get_contents(array_pop($row))), $row]);
    show('copy', fn() => [$db->pgsqlCopyFromArray('t', ["5\tt"], "\t", '\\\\N', 'id, yes'), $db->pgsqlCopyToArray('t')]);
    $db->exec("LISTEN news; NOTIFY news, 'hello'");
    show('notification', fn() => $db->pgsqlGetNotify(PDO::FETCH_ASSOC, 1000)['payload']);
    exercise($db);
}
--EXPECT--
id: ["1","1"]
types: ["6100275cff",[1,false,true]]
copy: [true,["1\tf\t\\\\x6100275cff\t{\"k\": 1}\n","5\tt\t\\N\t\\N\n"]]
notification: "hello"
changed: [1,1]
ASSOC: [{"kind":"a","id":1,"name":"it's ? :x","price":"1.5"},{"kind":"b","id":2,"name":"back\\slash é","price":null},{"kind":"a","id":3,"name":"","price":"-1"}]
NUM: [["a",1,"it's ? :x","1.5"],["b",2,"back\\slash é",null],["a",3,"","-1"]]
BOTH: [{"kind":"a","0":"a","id":1,"1":1,"name":"it's ? :x","2":"it's ? :x","price":"1.5","3":"1.5"},{"kind":"b","0":"b","id":2,"1":2,"name":"back\\slash é","2":"back\\slash é","price":null,"3":null},{"kind":"a","0":"a","id":3,"1":3,"name":"","2":"","price":"-1","3":"-1"}]
OBJ: [{"kind":"a","id":1,"name":"it's ? :x","price":"1.5"},{"kind":"b","id":2,"name":"back\\slash é","price":null},{"kind":"a","id":3,"name":"","price":"-1"}]
COLUMN: ["a","b","a"]
KEY_PAIR: KEY_PAIR: PDOException "HY000" SQLSTATE[HY000]: General error: PDO::FETCH_KEY_PAIR fetch mode requires the result set to contain exactly 2 columns.
LAZY: LAZY: ValueError 0 PDOStatement::fetchAll(): Argument #1 ($mode) cannot be PDO::FETCH_LAZY in PDOStatement::fetchAll()
group: [{"a":[[1,"it's ? :x","1.5"],[3,"","-1"]],"b":[[2,"back\\slash é",null]]},{"a":{"id":3,"name":"","price":"-1"},"b":{"id":2,"name":"back\\slash é","price":null}}]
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
too many: too many: PDOException "HY093" SQLSTATE[HY093]: Invalid parameter number: parameter was not defined
duplicate: duplicate: PDOException "23505" SQLSTATE[23505]: Unique violation: 7 ERROR:  duplicate key value violates unique constraint "items_pkey"
codes: ["23505",7,"00000"]
no table: no table: PDOException "42P01" SQLSTATE[42P01]: Undefined table: 7 ERROR:  relation "none" does not exist
nested: nested: PDOException 0 There is already an active transaction
rollback: [true,true,3,false]
commit: commit: PDOException 0 There is no active transaction
quote: "'a''b\\c\"d'"
attributes: [{"KIND":"a","ID":"1","NAME":"it's ? :x","PRICE":"1.5"},{"KIND":"b","ID":"2","NAME":"back\\slash é","PRICE":null},{"KIND":"a","ID":"3","NAME":null,"PRICE":"-1"}]
own class: {"queryString":"SELECT id, name FROM items WHERE id = 1","note":"n"}
silent: [false,"42601",7]
id: ["1","1"]
types: ["6100275cff",[1,false,true]]
copy: [true,["1\tf\t\\\\x6100275cff\t{\"k\": 1}\n","5\tt\t\\N\t\\N\n"]]
notification: "hello"
changed: [1,1]
ASSOC: [{"kind":"a","id":1,"name":"it's ? :x","price":"1.5"},{"kind":"b","id":2,"name":"back\\slash é","price":null},{"kind":"a","id":3,"name":"","price":"-1"}]
NUM: [["a",1,"it's ? :x","1.5"],["b",2,"back\\slash é",null],["a",3,"","-1"]]
BOTH: [{"kind":"a","0":"a","id":1,"1":1,"name":"it's ? :x","2":"it's ? :x","price":"1.5","3":"1.5"},{"kind":"b","0":"b","id":2,"1":2,"name":"back\\slash é","2":"back\\slash é","price":null,"3":null},{"kind":"a","0":"a","id":3,"1":3,"name":"","2":"","price":"-1","3":"-1"}]
OBJ: [{"kind":"a","id":1,"name":"it's ? :x","price":"1.5"},{"kind":"b","id":2,"name":"back\\slash é","price":null},{"kind":"a","id":3,"name":"","price":"-1"}]
COLUMN: ["a","b","a"]
KEY_PAIR: KEY_PAIR: PDOException "HY000" SQLSTATE[HY000]: General error: PDO::FETCH_KEY_PAIR fetch mode requires the result set to contain exactly 2 columns.
LAZY: LAZY: ValueError 0 PDOStatement::fetchAll(): Argument #1 ($mode) cannot be PDO::FETCH_LAZY in PDOStatement::fetchAll()
group: [{"a":[[1,"it's ? :x","1.5"],[3,"","-1"]],"b":[[2,"back\\slash é",null]]},{"a":{"id":3,"name":"","price":"-1"},"b":{"id":2,"name":"back\\slash é","price":null}}]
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
duplicate: duplicate: PDOException "23505" SQLSTATE[23505]: Unique violation: 7 ERROR:  duplicate key value violates unique constraint "items_pkey"
codes: ["23505",7,"00000"]
no table: no table: PDOException "42P01" SQLSTATE[42P01]: Undefined table: 7 ERROR:  relation "none" does not exist
nested: nested: PDOException 0 There is already an active transaction
rollback: [true,true,3,false]
commit: commit: PDOException 0 There is no active transaction
quote: "'a''b\\c\"d'"
attributes: [{"KIND":"a","ID":"1","NAME":"it's ? :x","PRICE":"1.5"},{"KIND":"b","ID":"2","NAME":"back\\slash é","PRICE":null},{"KIND":"a","ID":"3","NAME":null,"PRICE":"-1"}]
own class: {"queryString":"SELECT id, name FROM items WHERE id = 1","note":"n"}
silent: [false,"42601",7]
