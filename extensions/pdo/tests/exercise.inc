<?php
// What every driver must do alike.

function show($label, $action)
{
    try {
        echo "$label: ", json_encode($action(), JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_UNICODE), "\n";
    } catch (Throwable $e) {
        echo "$label: ", get_class($e), ' ', json_encode($e->getCode()), ' ', strtok($e->getMessage(), "\n"), "\n";
    }
}

class Item
{
    private $id;
    public $name;
    public $seen;

    public function __construct(public $tag = null)
    {
        $this->seen = $this->id;
    }
}

class OwnStatement extends PDOStatement
{
    protected function __construct(public $note) {}
}

function exercise(PDO $db)
{
    $db->exec('CREATE TEMPORARY TABLE items (id INT PRIMARY KEY, name VARCHAR(40), kind VARCHAR(9), price FLOAT8)');
    $insert = $db->prepare('INSERT INTO items VALUES (?, ?, ?, ?)');
    foreach ([[1, "it's ? :x", 'a', 1.5], [2, 'back\\slash é', 'b', null], [3, '', 'a', -2]] as $row) {
        $insert->execute($row);
    }
    show('changed', fn() => [$insert->rowCount(), $db->exec('UPDATE items SET price = price + 1 WHERE id > 2')]);
    $all = fn(...$mode) => $db->query('SELECT kind, id, name, price FROM items ORDER BY id')->fetchAll(...$mode);
    foreach (['ASSOC', 'NUM', 'BOTH', 'OBJ', 'COLUMN', 'KEY_PAIR', 'LAZY'] as $mode) {
        show($mode, fn() => $all(constant("PDO::FETCH_$mode")));
    }
    show('group', fn() => [$all(PDO::FETCH_GROUP | PDO::FETCH_NUM), $all(PDO::FETCH_UNIQUE | PDO::FETCH_ASSOC)]);
    show('group a column', fn() => $all(PDO::FETCH_GROUP | PDO::FETCH_COLUMN));
    show('function', fn() => $all(PDO::FETCH_FUNC, fn($kind, $id) => "$kind$id"));
    show('pairs', fn() => $db->query('SELECT id, kind FROM items ORDER BY id')->fetchAll(PDO::FETCH_KEY_PAIR));
    show('named', fn() => $db->query('SELECT 1 AS a, 2 AS a, 3 AS b')->fetch(PDO::FETCH_NAMED));
    $one = fn() => $db->query('SELECT id, name FROM items WHERE id = 1');
    show('class', fn() => [$one()->fetchObject('Item', ['t']),
        $one()->fetchAll(PDO::FETCH_CLASS | PDO::FETCH_PROPS_LATE, 'Item')]);
    show('lazy', fn() => [($row = $one()->fetch(PDO::FETCH_LAZY))->name, $row[0], isset($row->none)]);
    show('column', fn() => $one()->fetchColumn(2));
    show('foreach', fn() => iterator_to_array($db->query('SELECT id FROM items ORDER BY id', PDO::FETCH_NUM)));

    $select = $db->prepare("SELECT id, name FROM items WHERE id = :id AND name <> ':no?' /* :no */");
    $select->bindParam('id', $id, PDO::PARAM_INT);
    $select->bindColumn('name', $name);
    $select->bindColumn(1, $text);
    for ($id = 1; $id < 5; $id += 3) {
        var_dump($select->execute(), $select->fetch(PDO::FETCH_BOUND), $name, $text);
    }
    show('too many', fn() => $insert->execute([1, 2, 3, 4, 5]));
    show('duplicate', fn() => $insert->execute([1, 'x', 'y', 0]));
    show('codes', fn() => [$insert->errorCode(), $insert->errorInfo()[1], $db->errorCode()]);
    show('no table', fn() => $db->query('SELECT * FROM none'));

    $db->beginTransaction();
    show('nested', $db->beginTransaction(...));
    $db->exec('DELETE FROM items');
    show('rollback', fn() => [$db->inTransaction(), $db->rollBack(), count($all()), $db->inTransaction()]);
    show('commit', $db->commit(...));
    show('quote', fn() => $db->quote("a'b\\c\"d"));

    $db->setAttribute(PDO::ATTR_CASE, PDO::CASE_UPPER);
    $db->setAttribute(PDO::ATTR_ORACLE_NULLS, PDO::NULL_EMPTY_STRING);
    $db->setAttribute(PDO::ATTR_STRINGIFY_FETCHES, true);
    $db->setAttribute(PDO::ATTR_DEFAULT_FETCH_MODE, PDO::FETCH_ASSOC);
    show('attributes', $all);
    $db->setAttribute(PDO::ATTR_STATEMENT_CLASS, [OwnStatement::class, ['n']]);
    show('own class', $one);
    $db->setAttribute(PDO::ATTR_ERRMODE, PDO::ERRMODE_SILENT);
    show('silent', fn() => [$db->exec('nonsense'), $db->errorCode(), $db->errorInfo()[1]]);
}
