--TEST--
Class and object introspection follows visibility
--FILE--
<?php
interface Shape {}
trait Named {}
enum Colour {}
class Base implements Shape {
    public $open = 1;
    protected $guarded = 2;
    private $secret = 3;
    public static $shared = 4;
    public function inside() { return array_keys(get_object_vars($this)); }
    private function hidden() {}
}
class Derived extends Base {}

$object = new Derived;
echo json_encode([get_class($object), get_parent_class($object), get_parent_class('Base')]), "\n";
echo json_encode([get_object_vars($object), $object->inside(), get_class_vars('Derived')]), "\n";
echo json_encode([get_mangled_object_vars($object), get_class_methods($object)]), "\n";
echo json_encode([is_a($object, 'Shape'), is_a('Derived', 'Base'), is_subclass_of('Derived', 'Base'), is_subclass_of($object, 'Derived')]), "\n";
echo json_encode([method_exists('Derived', 'hidden'), method_exists($object, 'hidden'), property_exists('Derived', 'secret')]), "\n";
echo json_encode([class_exists('Shape'), interface_exists('\Shape'), trait_exists('named'), enum_exists('Colour')]), "\n";
class_alias('Base', 'Other');
var_dump($object instanceof Other, class_alias('Base', 'other'));
attempt(fn() => get_class_methods(1));
attempt(fn() => get_parent_class([]));
attempt(fn() => class_alias('stdClass', 'Plain'));

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECTF--
["Derived","Base",false]
[{"open":1},["open","guarded","secret"],{"open":1,"shared":4}]
[{"open":1,"\u0000*\u0000guarded":2,"\u0000Base\u0000secret":3},["inside"]]
[true,false,true,false]
[false,true,false]
[false,true,true,true]

Warning: Cannot declare class other, because the name is already in use in %s on line 23
bool(true)
bool(false)
TypeError: get_class_methods(): Argument #1 ($object_or_class) must be an object or a valid class name, int given
TypeError: get_parent_class(): Argument #1 ($object_or_class) must be an object or a valid class name, array given
ValueError: class_alias(): Argument #1 ($class) must be a user-defined class name, internal class name given
