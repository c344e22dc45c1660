--TEST--
By default a web request cannot use FFI
--EXTENSIONS--
ffi
--CGI--
--FILE--
<?php
try { FFI::cdef(); } catch (FFI\Exception $e) { echo $e->getMessage(), "\n"; }
--EXPECT--
FFI API is restricted by "ffi.enable" configuration directive
