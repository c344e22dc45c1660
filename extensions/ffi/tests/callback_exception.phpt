--TEST--
An exception cannot pass through C
--EXTENSIONS--
ffi
--FILE--
<?php
$c = FFI::cdef('void qsort(void *, size_t, size_t, int (*)(void *, void *));');
$c->qsort(FFI::new('int[2]'), 2, 4, fn () => throw new RuntimeException('no'));
echo "not reached\n";
--EXPECTF--
Warning: Uncaught RuntimeException: no in %s:3
Stack trace:
#0 %s(3): {closure}(Object(FFI\CData:void*), Object(FFI\CData:void*))
#1 %s(3): FFI->qsort(Object(FFI\CData:int32_t[2]), 2, 4, Object(Closure))
#2 {main}
  thrown in %s on line 3

Fatal error: Throwing from FFI callbacks is not allowed in %s on line 3
