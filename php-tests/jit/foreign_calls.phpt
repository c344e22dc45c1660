--TEST--
Direct calls of C functions convert as libffi's do, for any library
--EXTENSIONS--
ffi
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
const COMMON = 'double frexp(double, int *); float fabsf(float); size_t strlen(const char *); char *strchr(char *, int);
    const char *getenv(const char *); void srand(unsigned); long strtol(const char *, char **, int);
    void qsort(void *, size_t, size_t, int (*)(int *, int *)); double ldexp(double, int);';
function scalars($c, $x) { return [$c->abs($x), $c->fabsf($x), $c->ldexp($x, 2), $c->srand(1)]; }
function pointers($c, $text, $exponent) {
    $found = $c->strchr($text, 98);
    return [$c->strlen($text), $found === null ? null : $found[0], $c->frexp(12.0, $exponent), $exponent[0],
            $c->strtol($text, null, 16), $c->getenv('NO_SUCH_VARIABLE')];
}
function sorted($c, $numbers, $compare) { $c->qsort($numbers, 2, 4, $compare); return $numbers[0]; }
function repeat(callable $action) {
    try {
        for ($i = 0; $i < 10; $i++) { $results[json_encode($action())] = true; }
        echo implode(' BUT ', array_keys($results)), "\n";
    } catch (Error $e) {
        echo $e->getMessage(), "\n";
    }
}
foreach (['int abs(int)', 'int8_t abs(int16_t)', 'uint8_t abs(uint16_t)', 'bool abs(bool)', 'char abs(int)'] as $abs) {
    $c = FFI::cdef(COMMON . "$abs;");
    foreach ([-70, -65601, 0.1, '-72', true] as $x) {
        if ($abs[0] !== 'c' || is_int($x)) { repeat(fn () => scalars($c, $x)); }
    }
}
$buffer = FFI::new('char[4]');
FFI::memcpy($buffer, 'abc', 3);
$exponent = FFI::new('int[1]');
foreach (['fb', $buffer, $buffer + 2, $exponent, new stdClass, 5] as $text) {
    repeat(fn () => pointers($c, $text, $exponent));
}
repeat(fn () => scalars(FFI::cdef(COMMON), 1));
$compare = FFI::new('int (*[1])(int *, int *)');
$compare[0] = function ($a, $b) use (&$callers) {
    $callers = array_column(debug_backtrace(), 'function');
    return $a[0] <=> $b[0];
};
$numbers = FFI::new('int[2]');
$numbers[0] = 5;
repeat(function () use ($c, $numbers, $compare, &$callers) { return [sorted($c, $numbers, $compare[0]), $callers]; });
--EXPECT--
[70,70,-280,{}]
[65601,65601,-262404,{}]
[0,0.10000000149011612,0.4,{}]
[72,72,-288,{}]
[1,1,4,{}]
[70,70,-280,{}]
[65,65601,-262404,{}]
[0,0.10000000149011612,0.4,{}]
[72,72,-288,{}]
[1,1,4,{}]
[186,70,-280,{}]
[191,65601,-262404,{}]
[0,0.10000000149011612,0.4,{}]
[184,72,-288,{}]
[1,1,4,{}]
[true,70,-280,{}]
[true,65601,-262404,{}]
[true,0.10000000149011612,0.4,{}]
[true,72,-288,{}]
[true,1,4,{}]
["F",70,-280,{}]
["A",65601,-262404,{}]
[2,"b",0.75,4,251,null]
[3,"b",0.75,4,2748,null]
[1,null,0.75,4,12,null]
Passing incompatible argument 1 of C function 'strchr', expecting 'char*', found 'int32_t[1]'
Passing incompatible argument 1 of C function 'strchr', expecting 'char*', found PHP 'stdClass'
Passing incompatible argument 1 of C function 'strchr', expecting 'char*', found PHP 'int'
Attempt to call undefined C function 'abs'
[0,["{closure}","qsort","sorted","{closure}","repeat"]]
