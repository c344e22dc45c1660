--TEST--
Types split into named, union and intersection parts
--FILE--
<?php
function typed(?iterable $a, iterable|bool $b, (Countable&ArrayAccess)|null $c, int|false|null $d, mixed $e, null $f) {}
foreach ((new ReflectionFunction('typed'))->getParameters() as $parameter) {
    $type = $parameter->getType();
    $parts = $type instanceof ReflectionNamedType ? [$type->getName()] : $type->getTypes();
    echo get_class($type), " $type: ", implode(', ', $parts), $type->allowsNull() ? ' (nullable)' : '', "\n";
}
?>
--EXPECT--
ReflectionNamedType ?iterable: iterable (nullable)
ReflectionUnionType Traversable|array|bool: Traversable, array, bool
ReflectionUnionType (Countable&ArrayAccess)|null: Countable&ArrayAccess, null (nullable)
ReflectionUnionType int|false|null: int, false, null (nullable)
ReflectionNamedType mixed: mixed (nullable)
ReflectionNamedType null: null (nullable)
