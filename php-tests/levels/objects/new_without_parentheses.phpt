--TEST--
Members of a new object need no parentheses
--INI--
phorc.language=8.4
--FILE--
<?php
class A extends ArrayObject {
    const C = 'constant';
    public static $s = 'static';
    public $p = 'property';
    public function m() { return 'method'; }
    public function __invoke() { return 'invoked'; }
}
$class = 'A';
echo new A()->m(), new A()->p, new A()::C, new $class()::$s, new A([5])[0], new ('A')()(), new A()?->p, "\n";
echo new class { public $p = 'anonymous'; }->p, "\n";
new A()->p = 1;
new A()['k'] = 1;
var_dump(isset(new A()->p));
?>
--EXPECTF--
Fatal error: Cannot use temporary expression in write context in %s on line 12
