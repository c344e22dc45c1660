--TEST--
SPL's changes up to 8.5
--INI--
phorc.language=8.5
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
enum Plain { case One; }
$storage = new SplObjectStorage();
$fixed = new SplFixedArray(1);
show(fn () => $storage->attach($fixed), fn () => $storage->contains($fixed), fn () => $storage->detach($fixed),
    fn () => $storage[$fixed] = 1, fn () => isset($storage[$fixed]), fn () => $fixed[1], fn () => $fixed['a'],
    fn () => (new ArrayObject())[[]]);
show(fn () => new ArrayObject(new stdClass()), fn () => new ArrayIterator(new ArrayObject()),
    fn () => (new ArrayObject())->exchangeArray(new stdClass()), fn () => (new ArrayObject([1]))->getIterator(),
    fn () => new ArrayObject(Plain::One));
show(fn () => spl_autoload_unregister('spl_autoload_call'), fn () => (new SplTempFileObject())->fwrite('abc', null));
$heap = new SplMinHeap();
array_map($heap->insert(...), [2, 1]);
$queue = new SplPriorityQueue();
$queue->insert('a', 1);
show(fn () => serialize($heap), fn () => serialize($queue),
    fn () => iterator_to_array(unserialize(serialize($heap)), false),
    fn () => unserialize(serialize($queue))->top(), fn () => $heap->__unserialize([]));
--EXPECT--
Deprecated: Method SplObjectStorage::attach() is deprecated since 8.5, use method SplObjectStorage::offsetSet() instead
null
Deprecated: Method SplObjectStorage::contains() is deprecated since 8.5, use method SplObjectStorage::offsetExists() instead
true
Deprecated: Method SplObjectStorage::detach() is deprecated since 8.5, use method SplObjectStorage::offsetUnset() instead
null
1
true
OutOfBoundsException: Index invalid or out of range
TypeError: Cannot access offset of type string on SplFixedArray
TypeError: Cannot access offset of type array on ArrayObject
Deprecated: ArrayObject::__construct(): Using an object as a backing array for ArrayObject is deprecated, as it allows violating class constraints and invariants
{}
Deprecated: ArrayIterator::__construct(): Using an object as a backing array for ArrayIterator is deprecated, as it allows violating class constraints and invariants
{}
Deprecated: ArrayObject::exchangeArray(): Using an object as a backing array for ArrayObject is deprecated, as it allows violating class constraints and invariants
[]
{"0":1}
Deprecated: ArrayObject::__construct(): Using an object as a backing array for ArrayObject is deprecated, as it allows violating class constraints and invariants
InvalidArgumentException: Enums are not compatible with ArrayObject
Deprecated: spl_autoload_unregister(): Using spl_autoload_call() as a callback for spl_autoload_unregister() is deprecated, to remove all registered autoloaders, call spl_autoload_unregister() for all values returned from spl_autoload_functions()
true
3
"O:10:\"SplMinHeap\":2:{i:0;a:0:{}i:1;a:2:{s:5:\"flags\";i:0;s:13:\"heap_elements\";a:2:{i:0;i:1;i:1;i:2;}}}"
"O:16:\"SplPriorityQueue\":2:{i:0;a:0:{}i:1;a:2:{s:5:\"flags\";i:1;s:13:\"heap_elements\";a:1:{i:0;a:2:{s:4:\"data\";s:1:\"a\";s:8:\"priority\";i:1;}}}}"
[1,2]
"a"
Exception: Invalid serialization data for SplMinHeap object
