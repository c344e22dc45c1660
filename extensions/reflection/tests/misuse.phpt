--TEST--
A reflector refuses a new name, a clone, and use before construction
--FILE--
<?php
function attempt(callable $action) {
    try {
        echo json_encode($action()), "\n";
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), "\n";
    }
}
class Unbuilt extends ReflectionMethod { function __construct() {} }
$class = new ReflectionClass(stdClass::class);
for ($i = 0; $i < 2; $i++) {
    attempt(fn() => $class->name = 'Other');
}
attempt(fn() => clone $class);
attempt(fn() => serialize($class));
attempt(fn() => (new Unbuilt)->getParameters());
attempt(fn() => new ReflectionEnumBackedCase(ReflectionMethod::class, 'IS_STATIC'));
?>
--EXPECT--
ReflectionException: Cannot set read-only property ReflectionClass::$name
ReflectionException: Cannot set read-only property ReflectionClass::$name
Error: Trying to clone an uncloneable object of class ReflectionClass
Exception: Serialization of 'ReflectionClass' is not allowed
Error: Internal error: Failed to retrieve the reflection object
ReflectionException: Constant ReflectionMethod::IS_STATIC is not a case
