--TEST--
ffi.enable=0 refuses the API
--EXTENSIONS--
ffi
--INI--
ffi.enable=0
--FILE--
<?php
foreach ([fn () => FFI::cdef(), fn () => FFI::new('int'), fn () => FFI::load('x.h'), fn () => FFI::scope('C')] as $use) {
    try { $use(); } catch (FFI\Exception $e) { echo $e->getMessage(), "\n"; }
}
var_dump(ini_set('ffi.enable', '1'));
--EXPECT--
FFI API is restricted by "ffi.enable" configuration directive
FFI API is restricted by "ffi.enable" configuration directive
FFI API is restricted by "ffi.enable" configuration directive
FFI API is restricted by "ffi.enable" configuration directive
bool(false)
