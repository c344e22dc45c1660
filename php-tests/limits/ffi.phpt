--TEST--
FFI refuses what is too deep, too large or null, where PHP may crash
--EXTENSIONS--
ffi
--FILE--
<?php
function attempt(callable $action) {
    try { $action(); echo "ok\n"; } catch (FFI\Exception $e) { echo $e->getMessage(), "\n"; }
}
foreach (['int ' . str_repeat('(', 100000), str_repeat('struct {', 100000), 'int a[' . str_repeat('-', 100000),
          'int ' . str_repeat('*', 100000) . 'p;', 'typedef int a[1 << 40][1 << 40];', 'enum {A = 1 / 0};'] as $code) {
    attempt(fn () => FFI::cdef($code));
}
attempt(fn () => FFI::new('int *')[0]);
attempt(fn () => FFI::new('int (*)()')());
attempt(fn () => FFI::string(FFI::new('char *')));
attempt(fn () => FFI::memset(FFI::cast('char *', FFI::new('char[1]')), 0, -1));
$c = FFI::cdef('struct huge { char bytes[1 << 20]; }; int abs(struct huge); struct ring { struct ring *next; };');
attempt(fn () => $c->abs($c->new('struct huge')));
$ring = $c->new('struct ring');
$ring->next = FFI::addr($ring);
echo substr_count(print_r($ring, true), '*RECURSION*'), "\n";
$row = FFI::new('int[2][2]')[1];
$other = FFI::new('int[2][2]');
$other[1][0] = 5;
echo $row[0], ' ', FFI::sizeof(FFI::type('struct { char a; int b:4; char c; }')), ' ';
echo FFI::cdef('long double fabsl(long double);')->fabsl(-1.5), "\n";
--EXPECT--
Nesting is deeper than 128 levels at line 1
Nesting is deeper than 128 levels at line 1
Nesting is deeper than 128 levels at line 1
Type is deeper than 256 levels at line 1
Array is too large at line 1
Enumerator value "A" must be an integer at line 1
NULL pointer dereference
NULL pointer dereference
NULL pointer dereference
attempt to write over data boundary
The arguments take more than 65536 bytes
1
0 4 1.5
