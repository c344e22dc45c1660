--TEST--
C functions take scalars, structs, variadic arguments and callbacks
--EXTENSIONS--
ffi
--FILE--
<?php
$c = FFI::cdef('
    typedef struct { int quot, rem; } div_t;
    typedef struct { long quot, rem; } ldiv_t;
    typedef struct { double re, im; } pair;
    typedef struct { float re, im; } small_pair;
    div_t div(int, int);
    ldiv_t ldiv(long, long);
    pair conj(pair);
    small_pair conjf(small_pair);
    int snprintf(char *, size_t, const char *, ...);
    const char *strchr(const char *, int);
    void qsort(void *, size_t, size_t, int (*)(const int *, const int *));
    void *malloc(size_t);
    void free(void *);
    int puts(const char *);
    int fflush(void *);
    extern int opterr;
');
echo $c->div(7, 2)->rem, ' ', $c->ldiv(-9, 4)->quot, ' ', $c->opterr, "\n";
foreach (['pair' => 'conj', 'small_pair' => 'conjf'] as $type => $function) {
    $value = $c->new($type);
    $value->re = 1.5;
    $value->im = 2.5;
    $value = $c->$function($value);
    echo "$value->re $value->im\n";
}
$buffer = FFI::new('char[32]');
$c->snprintf($buffer, 32, '%s %ld %.2f', 'text', -5, 0.25);
var_dump(FFI::string($buffer), $c->strchr('a=b', ord('=')), $c->strchr('a', ord('=')));
$numbers = FFI::new('int[4]');
foreach ([3, 1, 4, 2] as $index => $number) {
    $numbers[$index] = $number;
}
$c->qsort($numbers, 4, 4, fn ($a, $b) => $b[0] <=> $a[0]);
echo "$numbers[0] $numbers[1] $numbers[2] $numbers[3]\n";
$c->free($c->malloc(8));
$slot = FFI::new('int16_t (*[1])(double, const char *)');
$slot[0] = fn ($number, $text) => -$number * strlen($text);
echo $slot[0](2.0, 'abc'), "\n";
$c->puts('from C');
$c->fflush(null);
foreach ([fn () => $c->div(1), fn () => $c->strchr(5, 1), fn () => $c->sizeof(1), fn () => $c->div(a: 1)] as $wrong) {
    try { $wrong(); } catch (Error $e) { echo $e->getMessage(), "\n"; }
}
$c->puts('flushed at exit');
--EXPECT--
1 -2 1
1.5 -2.5
1.5 -2.5
string(12) "text -5 0.25"
string(2) "=b"
NULL
4 3 2 1
-6
from C
Incorrect number of arguments for C function 'div', expecting exactly 2 parameters
Passing incompatible argument 1 of C function 'strchr', expecting 'char*', found PHP 'int'
Attempt to call undefined C function 'sizeof'
Unknown named parameter $a
flushed at exit
