--TEST--
Constant expressions hold closures, callables and casts
--INI--
phorc.language=8.5
--FILE--
<?php
#[Attribute]
class Check { public function __construct(public Closure $test) {} }
const TWICE = static function (int $x) { return $x * 2; };
class A {
    const LENGTH = strlen(...);
    const SECRET = self::secret(...);
    const ROUNDED = (int) 1.9 . (string) 5;
    public Closure $format = static function ($x) { return self::secret() . $x; };
    #[Check(static function ($x) { return $x > 0; })]
    public $value;
    private static function secret() { return 'secret'; }
}
function apply($x, Closure $f = static function ($x) { return -$x; }) { return $f($x); }
var_dump((TWICE)(4), (A::LENGTH)('abc'), (A::SECRET)(), A::ROUNDED, ((new A)->format)('!'), apply(1));
var_dump(((new ReflectionProperty('A', 'value'))->getAttributes()[0]->newInstance()->test)(1));
?>
--EXPECT--
int(8)
int(3)
string(6) "secret"
string(2) "15"
string(7) "secret!"
int(-1)
bool(true)
