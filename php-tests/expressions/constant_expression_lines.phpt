--TEST--
Where an error in a constant expression is reported
--FILE--
<?php
class Lazy {
    const GLOBAL_NAME = MISSING;
    const CLASS_NAME = self::MISSING;
}
foreach (['GLOBAL_NAME', 'CLASS_NAME'] as $name) {
    try {
        constant("Lazy::$name");
    } catch (Error $error) {
        echo $error->getMessage(), ' on line ', $error->getLine(), "\n";
    }
}
?>
--EXPECT--
Undefined constant "MISSING" on line 8
Undefined constant self::MISSING on line 4
