--TEST--
mysqli: queries, results, statements, transactions and errors
--EXTENSIONS--
mysqli
--SKIPIF--
<?php if (!getenv('TEST_MYSQL_SOCKET')) die('skip needs tools/with-databases');
--FILE--
<?php
require __DIR__ . '/../../pdo/tests/exercise.inc';
$connect = fn($host = 'localhost', $password = 'secret') =>
    new mysqli($host, 'test', $password, 'test', null, getenv('TEST_MYSQL_SOCKET'));
show('bad password', fn() => $connect(password: 'wrong'));
show('not connected', fn() => mysqli_init()->query('DO 1'));
$db = $connect();
$db->set_charset('utf8mb4');
$db->query('CREATE TEMPORARY TABLE t (id SERIAL, name VARCHAR(20), price DOUBLE, bytes BLOB)');
$db->query("INSERT INTO t (name, price) VALUES ('{$db->real_escape_string("é'\\\n")}', 1.5), (NULL, 2)");
show('inserted', fn() => [$db->affected_rows, $db->insert_id, $db->info, $db->character_set_name()]);
$result = $db->query('SELECT id, name, price FROM t');
show('rows', fn() => [$result->num_rows, $result->fetch_array(), $result->lengths, $result->fetch_object(),
    $result->fetch_row(), $result->data_seek(1), $result->fetch_column(2), iterator_to_array($result)]);
show('field', fn() => $result->fetch_field_direct(1));
show('bad field', fn() => $result->field_seek(3));
show('bad field', fn() => mysqli_field_seek($result, -1));
$result->free();
show('freed', $result->fetch_all(...));
show('two statements', fn() => $db->query('DO 1; DO 2') && 0);
show('error', fn() => [$db->errno, $db->sqlstate, count($db->error_list)]);
show('read-only', fn() => $db->errno = 1);

$insert = $db->prepare('INSERT INTO t VALUES (?, ?, ?, ?)');
show('unbound', $insert->execute(...));
$insert->bind_param('isdb', $id, $name, $price, $bytes);
[$id, $name, $price] = ['7', 8, '0.25'];
$insert->send_long_data(3, 'ab');
$insert->send_long_data(3, "\0c");
show('executed', fn() => [$insert->execute(), $insert->affected_rows, $insert->execute([9, 'n', 1, null])]);
show('duplicate', fn() => $insert->execute([9, 'n', 1, null]));
$select = $db->prepare('SELECT * FROM t WHERE id > ?');
$select->execute([2]);
$select->store_result();
$select->bind_result($id, $name, $price, $bytes);
while ($select->fetch()) {
    show("one of $select->num_rows", fn() => [$id, $name, $price, $bytes]);
}
$select->execute([8]);
show('result', fn() => $select->get_result()->fetch_all(MYSQLI_ASSOC));
show('at once', fn() => [$db->execute_query('DELETE FROM t WHERE id = ?', [9]), $db->affected_rows,
    $db->execute_query('SELECT ? + 1', [1])->fetch_row()]);

$db->begin_transaction();
$db->savepoint('here');
$db->query('DELETE FROM t');
$db->rollback();
$db->multi_query('SELECT COUNT(*) FROM t; SELECT 1 / 0');
do {
    show('set', fn() => $db->store_result()->fetch_row());
} while ($db->next_result());
show('warning', fn() => $db->get_warnings()->message);
$open = $db->query('SELECT id FROM t', MYSQLI_USE_RESULT);
show('unbuffered', fn() => $db->query('DO 1'));
show('rest', $open->fetch_all(...));
$db->query('SELECT 5', MYSQLI_ASYNC);
[$read, $error, $reject] = [[$db], [], []];
show('asynchronous', fn() => [mysqli_poll($read, $error, $reject, 20), $db->reap_async_query()->fetch_row()]);
$db->options(MYSQLI_OPT_INT_AND_FLOAT_NATIVE, true);
show('numbers', fn() => $db->query('SELECT id, price FROM t')->fetch_row());

mysqli_report(MYSQLI_REPORT_OFF);
show('quiet', fn() => [$db->prepare('SELECT * FROM none'), $db->errno, $db->error]);
show('local file', fn() => $db->query("LOAD DATA LOCAL INFILE '" . __FILE__ . "' INTO TABLE t"));
$db->close();
show('closed', $db->ping(...));
$first = $connect('p:localhost');
$thread = $first->thread_id;
$first->query('SET @left = 1');
$first->close();
$second = $connect('p:localhost');
show('persistent', fn() => [$second->thread_id === $thread, $second->query('SELECT @left')->fetch_row()]);
--EXPECT--
bad password: bad password: mysqli_sql_exception 1045 Access denied for user 'test'@'localhost' (using password: YES)
not connected: not connected: Error 0 mysqli object is not fully initialized
inserted: [2,1,"Records: 2  Duplicates: 0  Warnings: 0","utf8mb4"]
rows: [2,{"0":"1","id":"1","1":"é'\\\n","name":"é'\\\n","2":"1.5","price":"1.5"},[1,5,3],{"id":"2","name":null,"price":"2"},null,true,"2",[{"id":"1","name":"é'\\\n","price":"1.5"},{"id":"2","name":null,"price":"2"}]]
field: {"name":"name","orgname":"name","table":"t","orgtable":"t","def":"","db":"test","catalog":"def","max_length":0,"length":80,"charsetnr":45,"flags":0,"type":253,"decimals":0}
bad field: bad field: ValueError 0 mysqli_result::field_seek(): Argument #1 ($index) must be less than the number of fields for this result set
bad field: bad field: ValueError 0 mysqli_field_seek(): Argument #2 ($index) must be greater than or equal to 0
freed: freed: Error 0 mysqli_result object is already closed
two statements: two statements: mysqli_sql_exception 1064 You have an error in your SQL syntax; check the manual that corresponds to your MariaDB server version for the right syntax to use near 'DO 2' at line 1
error: [1064,"42000",1]
read-only: read-only: Error 0 Cannot write read-only property mysqli::$errno
unbound: unbound: mysqli_sql_exception 2031 No data supplied for parameters in prepared statement
executed: [true,1,true]
duplicate: duplicate: mysqli_sql_exception 1062 Duplicate entry '9' for key 'id'
one of 2: [7,"8",0.25,"ab\u0000c"]
one of 2: [9,"n",1.0,null]
result: [{"id":9,"name":"n","price":1.0,"bytes":null}]
at once: [true,1,[2.0]]
set: ["3"]
set: [null]
warning: "Division by 0"
unbuffered: unbuffered: mysqli_sql_exception 2014 Commands out of sync; you can't run this command now
rest: [["1"],["2"],["7"]]
asynchronous: [1,["5"]]
numbers: [1,1.5]
quiet: [false,1146,"Table 'test.none' doesn't exist"]
local file: false
closed: closed: Error 0 mysqli object is already closed
persistent: [true,[null]]
