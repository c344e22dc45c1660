--TEST--
Declarations get C's layout, and wrong ones PHP's errors
--EXTENSIONS--
ffi
--FILE--
<?php
$c = FFI::cdef('
    #define IGNORED 1
    enum color { RED, GREEN = 1 << 4, BLUE, MIX = (RED | GREEN) * 2 + sizeof(int) - \'\n\' };
    typedef int byte __attribute__((__mode__(__QI__)));
    typedef struct node { struct node *next; enum color color; char name[BLUE]; double weights[2][3]; } node;
    struct __attribute__((packed)) wire { char tag; uint32_t length; int low:2, high:14; };
    union word { uint64_t whole; struct { uint32_t low, high; }; };
');
echo $c->GREEN, ' ', $c->BLUE, ' ', $c->MIX, "\n";
foreach (['byte', 'node', 'struct wire', 'union word', 'node *(*[3])(int)', 'long double', 'short (*)[4]',
          'struct {int a:2; unsigned long long :60; int b:2;}', 'union {int a:2; int b:8;}',
          'union {int a:2; unsigned long long :60; int b:8;}'] as $text) {
    $type = $c->type($text);
    echo $type->getName(), ' ', $type->getSize(), "\n";
}
$node = $c->type('node');
foreach ($node->getStructFieldNames() as $name) {
    echo $name, ' at ', $node->getStructFieldOffset($name), "\n";
}
foreach (['int x', 'typedef int int a;', 'struct a {int x;}; union a *p;', 'enum {A, A};', "\n\nfoo bar;",
          'struct a {int x:40;};', 'typedef int a[-1];', 'struct a {int x; int x;};', 'int no_such_function();'] as $code) {
    try {
        FFI::cdef($code);
    } catch (FFI\Exception $e) {
        echo $e::class, ': ', $e->getMessage(), "\n";
    }
}
--EXPECT--
16 17 26
char 1
struct node 80
struct wire 7
union word 8
struct node*(*[3])() 24
long double 16
int16_t(*)[4] 8
struct <anonymous> 8
union <anonymous> 4
union <anonymous> 8
next at 0
color at 8
name at 12
weights at 32
FFI\ParserException: ';' expected, got '<EOF>' at line 1
FFI\ParserException: unexpected 'int' at line 1
FFI\ParserException: "a" defined as wrong kind of tag at line 1
FFI\ParserException: Redeclaration of "A" at line 1
FFI\ParserException: Undefined C type "foo" at line 3
FFI\ParserException: Width of "x" exceeds its type at line 1
FFI\ParserException: Negative array index at line 1
FFI\ParserException: Duplicate field name "x" at line 1
FFI\Exception: Failed resolving C function 'no_such_function'
