--TEST--
CData reads and writes fields, elements and pointers
--EXTENSIONS--
ffi
--FILE--
<?php
namespace App;
use FFI;
function attempt(callable $action) {
    try { $action(); echo "ok\n"; } catch (\Error $e) { echo $e->getMessage(), "\n"; }
}
$c = FFI::cdef('typedef struct { unsigned flags:3; const int fixed; int8_t small; char text[4]; float *next; } item;');
$items = $c->new('item[2]');
$items[1]->small = 200;
$items[1]->flags = 13;
$items[1]->flags++;
FFI::memcpy($items[1]->text, 'abc', 3);
$second = $items + 1;
echo $second->small, ' ', $second->flags, ' ', FFI::string($second->text), ' ', $second - $items, ' ', count($items), "\n";
$copy = clone $items;
$copy[1]->small = 1;
echo $items[1]->small, "\n";
$numbers = FFI::new('short[3]');
foreach ($numbers as $index => &$number) {
    $number->cdata = $index - 1;
}
echo "$numbers[0] $numbers[1] $numbers[2] $number\n";
print_r(FFI::cast('uint8_t[2]', $numbers));
attempt(fn () => $items[2]);
attempt(fn () => $items[0]->fixed = 1);
attempt(fn () => $items[0]->missing);
attempt(fn () => $items[0]->next = FFI::new('float[1]'));
attempt(fn () => $items[0]->next = 'text');
attempt(fn () => $items[0]->text[0] = 'ab');
attempt(fn () => $items[] = 1);
attempt(fn () => FFI::new('int * const [1]')[0] = null);
attempt(fn () => FFI::new('const int * [1]')[0] = null);
attempt(fn () => FFI::memset($numbers, 0, 7));
attempt(fn () => $numbers == $items);
$loose = FFI::new('int[2]', false);
FFI::free($loose);
attempt(fn () => $loose[0]);
--EXPECT--
-56 6 abc 1 2
-56
-1 0 1 1
FFI\CData:uint8_t[2] Object
(
    [0] => 255
    [1] => 255
)
C array index out of bounds
Attempt to assign read-only field 'fixed'
Attempt to read undefined field 'missing' of C struct/union
Attempt to perform assign of owned C pointer
Incompatible types when assigning to type 'float*' from PHP 'string'
Incompatible types when assigning to type 'char' from PHP 'string'
Cannot add next element to object of type FFI\CData
Attempt to assign read-only location
ok
attempt to write over data boundary
Comparison of incompatible C types
Use after free()
