--TEST--
A private property hides a dynamic one of its name
--FILE--
<?php
class Base {
    private $name = 'private';
    public function each() {
        foreach ($this as $key => $value) echo "$key: $value\n";
    }
}
#[AllowDynamicProperties]
class Derived extends Base {}
$object = new Derived;
$object->name = 'dynamic';
$object->each();
?>
--EXPECT--
name: private
