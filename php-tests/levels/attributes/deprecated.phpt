--TEST--
#[\Deprecated] on functions, methods and constants
--INI--
phorc.language=8.4
--FILE--
<?php
function attempt(callable $action): void {
    try {
        $action();
    } catch (Throwable $e) {
        echo $e::class, ': ', $e->getMessage(), "\n";
    }
}

#[Deprecated] function old($x = 1) { return $x; }
class A {
    #[Deprecated('use b()', since: '1.2')] public static function a() {}
    #[Deprecated(since: '3')] const X = 1;
    #[Deprecated([])] public function bad() {}
}
enum E { #[Deprecated('gone')] case Old; }
for ($i = 0; $i < 2; $i++) { old(); A::a(); A::X; E::Old; }
array_map('old', [1]);
(#[Deprecated] fn() => 1)();
attempt(fn() => (new A)->bad());
var_dump((new ReflectionFunction('old'))->isDeprecated(), (new ReflectionClassConstant('A', 'X'))->isDeprecated());
set_error_handler(fn($level, $message) => throw new Exception("$level $message"));
attempt(fn() => old());
attempt(fn() => A::X);
attempt(fn() => E_STRICT);
attempt(fn() => (new ReflectionFunction('old'))->isDisabled());
?>
--EXPECTF--
Deprecated: Function old() is deprecated in %s on line 17

Deprecated: Method A::a() is deprecated since 1.2, use b() in %s on line 17

Deprecated: Constant A::X is deprecated since 3 in %s on line 17

Deprecated: Enum case E::Old is deprecated, gone in %s on line 17

Deprecated: Function old() is deprecated in %s on line 17

Deprecated: Method A::a() is deprecated since 1.2, use b() in %s on line 17

Deprecated: Constant A::X is deprecated since 3 in %s on line 17

Deprecated: Enum case E::Old is deprecated, gone in %s on line 17

Deprecated: Function old() is deprecated in %s on line 18

Deprecated: Function {closure:%s:19}() is deprecated in %s on line 19
TypeError: Deprecated::__construct(): Argument #1 ($message) must be of type ?string, array given
bool(true)
bool(true)
Exception: 16384 Function old() is deprecated
Exception: 16384 Constant A::X is deprecated since 3
Exception: 8192 Constant E_STRICT is deprecated
Exception: 8192 Method ReflectionFunction::isDisabled() is deprecated since 8.0, as ReflectionFunction can no longer be constructed for disabled functions
