--TEST--
PDO::connect() and the drivers' classes
--INI--
phorc.language=8.4
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
class Mine extends Pdo\Sqlite { public function __construct() { echo "constructed\n"; } }
class Generic extends PDO {}
show(fn () => PDO::connect('sqlite::memory:')::class, fn () => (new PDO('sqlite::memory:'))::class,
    fn () => Mine::connect('sqlite::memory:')::class, fn () => Generic::connect('sqlite::memory:')::class,
    fn () => Pdo\Mysql::connect('sqlite::memory:'), fn () => new Pdo\Mysql('sqlite::memory:'),
    fn () => PDO::connect('none:'), fn () => PDO::connect('none'));
$database = new Pdo\Sqlite('sqlite::memory:');
show(fn () => $database->createFunction('twice', fn ($n) => 2 * $n, 1, Pdo\Sqlite::DETERMINISTIC),
    fn () => $database->createAggregate('joined', fn ($all, $row, $text) => $all . $text, fn ($all) => $all),
    fn () => $database->createCollation('backwards', fn ($a, $b) => $b <=> $a),
    fn () => $database->query("SELECT twice(4), joined('x'), 'a' < 'b' COLLATE backwards")->fetch(PDO::FETCH_NUM),
    fn () => $database->prepare(''));
$database->exec('BEGIN');
show($database->inTransaction(...));
--EXPECT--
"Pdo\\Sqlite"
"PDO"
"Mine"
PDOException: Generic::connect() cannot be used for connecting to the "sqlite" driver, either call Pdo\Sqlite::connect() or PDO::connect() instead
PDOException: Pdo\Mysql::connect() cannot be used for connecting to the "sqlite" driver, either call Pdo\Sqlite::connect() or PDO::connect() instead
PDOException: Pdo\Mysql::__construct() cannot be used for connecting to the "sqlite" driver, either call Pdo\Sqlite::__construct() or PDO::__construct() instead
PDOException: could not find driver
PDOException: PDO::connect(): Argument #1 ($dsn) must be a valid data source name
true
true
true
[8,"x",0]
ValueError: PDO::prepare(): Argument #1 ($query) must not be empty
true
