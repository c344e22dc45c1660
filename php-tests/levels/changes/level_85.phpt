--TEST--
Deprecations and messages at level 8.5
--INI--
phorc.language=8.5
--FILE--
<?php
function attempt(callable $action): void {
    try {
        $action();
    } catch (Throwable $e) {
        echo $e::class, ': ', $e->getMessage(), "\n";
    }
}

function implicit(int $x = null, ?int $y = null, $z) {}
$a = [];
$a[-5] = 1;
$a[] = 2;
echo json_encode($a), "\n";
foreach ([null, true, '', 'a', 'a-'] as $value) {
    [$up, $down] = [$value, $value];
    echo json_encode([++$up, --$down]), "\n";
}
[$nan, $huge, $null, $zero] = [NAN, 1e30, null, 0];
var_dump((int) $huge, $huge | 1, "$nan", $nan ? 1 : 2, $zero ** -1, ['' => 1][$null], (integer) '1');
[$first] = $huge;
switch (1) { case 1; }
attempt(fn() => strlen(...)([]) . count(true));
attempt(fn() => count(false));
attempt(fn() => $a[[]]);
attempt(fn() => true + $a);
attempt(fn() => $null->f(true->x));
var_dump(false[0], get_debug_type(true), E_ALL);
define('E_ERROR', 1);
class _ { public function f() { return get_class(); } public function __debugInfo() { return null; } }
var_dump((new _)->f(), new _);
?>
--EXPECTF--
Deprecated: Non-canonical cast (integer) is deprecated, use the (int) cast instead in %s on line 20

Deprecated: implicit(): Implicitly marking parameter $x as nullable is deprecated, the explicit nullable type must be used instead in %s on line 10

Deprecated: implicit(): Optional parameter $y declared before required parameter $z is implicitly treated as a required parameter in %s on line 10

Deprecated: Case statements followed by a semicolon (;) are deprecated, use a colon (:) instead in %s on line 22

Deprecated: Using "_" as a class name is deprecated since 8.4 in %s on line 30
{"-5":1,"-4":2}

Warning: Decrement on type null has no effect, this will change in the next major version of PHP in %s on line 17
[1,null]

Warning: Increment on type bool has no effect, this will change in the next major version of PHP in %s on line 17

Warning: Decrement on type bool has no effect, this will change in the next major version of PHP in %s on line 17
[true,true]

Deprecated: Increment on non-numeric string is deprecated, use str_increment() instead in %s on line 17

Deprecated: Decrement on empty string is deprecated as non-numeric in %s on line 17
["1",-1]

Deprecated: Increment on non-numeric string is deprecated, use str_increment() instead in %s on line 17

Deprecated: Decrement on non-numeric string has no effect and is deprecated in %s on line 17
["b","a"]

Deprecated: Increment on non-numeric string is deprecated, use str_increment() instead in %s on line 17

Deprecated: Decrement on non-numeric string has no effect and is deprecated in %s on line 17
["a-","a-"]

Warning: The float 1.0E+30 is not representable as an int, cast occurred in %s on line 20

Warning: The float 1.0E+30 is not representable as an int, cast occurred in %s on line 20

Warning: unexpected NAN value was coerced to string in %s on line 20

Warning: unexpected NAN value was coerced to bool in %s on line 20

Deprecated: Power of base 0 and negative exponent is deprecated in %s on line 20

Deprecated: Using null as an array offset is deprecated, use an empty string instead in %s on line 20
int(5076964154930102272)
int(5076964154930102273)
string(3) "NAN"
int(1)
float(INF)
int(1)
int(1)

Warning: Cannot use float as array in %s on line 21
TypeError: strlen(): Argument #1 ($string) must be of type string, array given
TypeError: count(): Argument #1 ($value) must be of type Countable|array, false given
TypeError: Cannot access offset of type array on array
TypeError: Unsupported operand types: bool + array
Error: Call to a member function f() on null

Warning: Trying to access array offset on false in %s on line 28
NULL
string(4) "bool"
int(30719)

Warning: Constant E_ERROR already defined, this will be an error in PHP 9 in %s on line 29

Deprecated: Calling get_class() without arguments is deprecated in %s on line 30
string(1) "_"

Deprecated: Returning null from _::__debugInfo() is deprecated, return an empty array instead in %s on line 31
object(_)#3 (0) {
}
