--TEST--
Trait rules choose, rename and hide methods, and each user has its own statics
--FILE--
<?php
trait English { static $uses = 0; function greet() { static::$uses++; return 'hello from ' . self::class; } }
trait French { function greet() { return 'bonjour'; } abstract function name(): string; }
class Host {
    use English, French { English::greet insteadof French; French::greet as private saluer; }
    function name(): string { return $this->saluer(); }
}
class Guest { use English; }
$host = new Host;
echo $host->greet(), ', ', $host->name(), "\n";
var_dump(Host::$uses, Guest::$uses, is_callable([$host, 'saluer']));
?>
--EXPECT--
hello from Host, bonjour
int(1)
int(0)
bool(false)
