--TEST--
A WeakReference does not keep its object
--FILE--
<?php
$object = new stdClass;
$reference = WeakReference::create($object);
var_dump($reference === WeakReference::create($object), $reference->get() === $object);
$object->self = $object;
unset($object);
gc_collect_cycles();
var_dump($reference->get());
attempt(fn() => new WeakReference);

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECT--
bool(true)
bool(true)
NULL
Error: Direct instantiation of WeakReference is not allowed, use WeakReference::create instead
