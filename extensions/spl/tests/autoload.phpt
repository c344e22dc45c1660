--TEST--
Autoloaders run in order until the class exists
--FILE--
<?php
function first($class) { echo "first $class\n"; }
$second = function ($class) {
    echo "second $class\n";
    if ($class === 'Wanted') {
        class Wanted {}
    }
};
spl_autoload_register($second);
spl_autoload_register('first', prepend: true);
spl_autoload_register('first');
var_dump(count(spl_autoload_functions()), class_exists('Wanted'));
var_dump(spl_autoload_unregister($second), spl_autoload_unregister($second), class_implements('Missing'));
?>
--EXPECTF--
first Wanted
second Wanted
int(2)
bool(true)
first Missing

Warning: class_implements(): Class Missing does not exist and could not be loaded in %s on line 13
bool(true)
bool(false)
bool(false)
