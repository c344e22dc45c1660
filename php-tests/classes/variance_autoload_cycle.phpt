--TEST--
Signatures may name classes whose loading needs the class being declared
--FILE--
<?php
spl_autoload_register(function ($name) {
    echo "loading $name\n";
    if ($name === 'Shape') {
        class Shape { function grow(): Polygon { return new Polygon; } }
    } elseif ($name === 'Polygon') {
        class Polygon extends Shape { function grow(): Square { return new Square; } }
    } else {
        class Square extends Polygon {}
    }
    echo "loaded $name\n";
});
echo get_class((new Polygon)->grow()), "\n";
?>
--EXPECT--
loading Polygon
loading Shape
loaded Shape
loading Square
loaded Square
loaded Polygon
Square
