--TEST--
serialize and unserialize keep references, identity and hooks
--FILE--
<?php
function attempt(callable $code) {
    try {
        echo json_encode($code(), JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_PRESERVE_ZERO_FRACTION), "\n";
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), "\n";
    }
}
set_error_handler(function ($level, $message) { echo "[$message] "; });

enum Level { case Low; }
class Sleeper {
    public $kept = 1; protected $also = 2; private $dropped = 3;
    function __sleep() { return ['kept', 'also']; }
    function __wakeup() { echo "awake\n"; }
}
class Modern {
    function __construct(public readonly int $n) {}
    function __serialize() { return [$this->n]; }
    function __unserialize($data) { $this->n = $data[0] + 1; }
}
$object = new stdClass;
$data = [1.5, 'R:2;', $object, $object, Level::Low, new Sleeper, new Modern(1), 'x' => [1]];
$data['y'] = &$data['x'];
$text = serialize($data);
echo addcslashes($text, "\0"), "\n";
$copy = unserialize($text);
$copy['x'][] = 2;
echo json_encode([$copy['y'], $copy[2] === $copy[3], $copy[4] === Level::Low, $copy[6]->n]), "\n";
$incomplete = unserialize('O:7:"Missing":1:{s:1:"a";i:1;}');
echo get_class($incomplete), ' ', serialize($incomplete), "\n";
attempt(fn() => $incomplete->a = 2);
attempt(fn() => get_class(unserialize(serialize(new Sleeper), ['allowed_classes' => false])));
foreach (['a:1:{i:0;', 's:9:"a";', 'a:99999999:{}', 'R:1;', 'O:1:"-":0:{}', 'd:1e;', 'b:2;'] as $bad) {
    attempt(fn() => unserialize($bad));
}
attempt(fn() => unserialize(serialize([[[1]]]), ['max_depth' => 2]));
?>
--EXPECT--
a:9:{i:0;d:1.5;i:1;s:4:"R:2;";i:2;O:8:"stdClass":0:{}i:3;r:4;i:4;E:9:"Level:Low";i:5;O:7:"Sleeper":2:{s:4:"kept";i:1;s:7:"\000*\000also";i:2;}i:6;O:6:"Modern":1:{i:0;i:1;}s:1:"x";a:1:{i:0;i:1;}s:1:"y";R:12;}
awake
[[1,2],true,true,2]
__PHP_Incomplete_Class O:7:"Missing":1:{s:1:"a";i:1;}
Error: The script tried to modify a property on an incomplete object. Please ensure that the class definition "Missing" of the object you are trying to operate on was loaded _before_ unserialize() gets called or provide an autoloader to load the class definition
"__PHP_Incomplete_Class"
[unserialize(): Error at offset 9 of 9 bytes] false
[unserialize(): Error at offset 2 of 8 bytes] false
[unserialize(): Error at offset 12 of 13 bytes] false
[unserialize(): Error at offset 4 of 4 bytes] false
[unserialize(): Error at offset 0 of 12 bytes] false
[unserialize(): Error at offset 0 of 5 bytes] false
[unserialize(): Error at offset 0 of 4 bytes] false
[unserialize(): Maximum depth of 2 exceeded. The depth limit can be changed using the max_depth unserialize() option or the unserialize_max_depth ini setting] [unserialize(): Error at offset 23 of 34 bytes] false
