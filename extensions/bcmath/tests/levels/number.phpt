--TEST--
BcMath\Number
--INI--
phorc.language=8.4
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
use BcMath\Number;
$a = new Number('12.50');
$b = new Number(-3);
var_dump($a);
show(fn () => [$a + $b, $a - 1, '0.25' * $a, $a / $b, $a / 8, $a / 5, $a % $b, $a ** 2, $a ** -1, $b ** -1,
    $a ** 0, 2 ** $b, -$a]);
show(fn () => [$a->add(1, 0), $a->sub('0.001'), $a->mul($a, 5), $a->div(7, 3), $a->mod(5, 0), $a->pow(2, 1),
    $a->pow(-1, 4), $b->powmod(3, 5, 1), $a->divmod(4), $a->divmod(4, 0)]);
show(fn () => [$a->sqrt(), (new Number('16.00'))->sqrt(), $a->sqrt(2), $a->floor(), $a->ceil(), $a->round(),
    $a->round(3),
    $a->round(-1, RoundingMode::AwayFromZero), new Number('-00.0'), new Number('.5'), new Number('')]);
show(fn () => [$a <=> $b, $a == '12.5', 13 > $a, $a == 'x', $a < 'x', $a > 'x', $a == [], $a == null,
    $a->compare('12.59', 1), $a->compare('12.59'), (bool) $a,
    (bool) new Number('0.0'), "$a", empty($a->scale), isset($a->value)]);
show(function () use ($a) { $a++; $a *= 2; return [$a, clone $a, serialize($a), unserialize(serialize($a)), var_export($a, true),
    (array) $a, get_object_vars($a)]; });
show(fn () => $a + 1.5, fn () => $a + 2.0, fn () => $a == 12.5, fn () => $a + 'x', fn () => 'x' + $a,
    fn () => $a + null, fn () => $a + true, fn () => $a + [], fn () => $a | 1, fn () => $a / 0, fn () => $a % 0,
    fn () => $a ** $a, fn () => $a ** '99999999999999999999', fn () => (new Number(0)) ** -1, fn () => (int) $a,
    fn () => (float) $a,
    fn () => new Number('1e3'), fn () => $a->add('x'), fn () => $a->add(1, -1), fn () => $a->div(0),
    fn () => $a->divmod(0), fn () => $a->pow('0.5'), fn () => $b->sqrt(), fn () => $a->powmod(1, 1),
    fn () => $b->powmod(-1, 1), fn () => $b->powmod('0.5', 1), fn () => $b->powmod(1, '0.5'),
    fn () => $b->powmod(1, 0),
    fn () => $a->value = '1', function () use ($a) { unset($a->scale); }, fn () => $a->other = 1,
    fn () => $a->__construct(1), fn () => unserialize('O:13:"BcMath\Number":1:{s:5:"value";s:1:"x";}'));
--EXPECT--
object(BcMath\Number)#2 (2) {
  ["value"]=>
  string(5) "12.50"
  ["scale"]=>
  int(2)
}
[{"value":"9.50","scale":2},{"value":"11.50","scale":2},{"value":"3.1250","scale":4},{"value":"-4.166666666666","scale":12},{"value":"1.5625","scale":4},{"value":"2.50","scale":2},{"value":"0.50","scale":2},{"value":"156.2500","scale":4},{"value":"0.08","scale":2},{"value":"-0.3333333333","scale":10},{"value":"1","scale":0},{"value":"0.125","scale":3},{"value":"-12.50","scale":2}]
[{"value":"13","scale":0},{"value":"12.499","scale":3},{"value":"156.25000","scale":5},{"value":"1.785","scale":3},{"value":"2","scale":0},{"value":"156.2","scale":1},{"value":"0.0800","scale":4},{"value":"-2.0","scale":1},[{"value":"3","scale":0},{"value":"0.50","scale":2}],[{"value":"3","scale":0},{"value":"0","scale":0}]]
[{"value":"3.535533905932","scale":12},{"value":"4.00","scale":2},{"value":"3.53","scale":2},{"value":"12","scale":0},{"value":"13","scale":0},{"value":"13","scale":0},{"value":"12.500","scale":3},{"value":"20","scale":0},{"value":"0.0","scale":1},{"value":"0.5","scale":1},{"value":"0","scale":0}]
[1,true,true,false,false,false,false,false,0,-1,true,false,"12.50",false,true]
[{"value":"27.00","scale":2},{"value":"27.00","scale":2},"O:13:\"BcMath\\Number\":1:{s:5:\"value\";s:5:\"27.00\";}",{"value":"27.00","scale":2},"\\BcMath\\Number::__set_state(array(\n   'value' => '27.00',\n   'scale' => 2,\n))",{"value":"27.00","scale":2},{"value":"27.00","scale":2}]
Deprecated: Implicit conversion from float 1.5 to int loses precision
{"value":"13.50","scale":2}
{"value":"14.50","scale":2}
Deprecated: Implicit conversion from float 12.5 to int loses precision
false
ValueError: Right string operand cannot be converted to BcMath\Number
ValueError: Left string operand cannot be converted to BcMath\Number
TypeError: Unsupported operand types: BcMath\Number + null
{"value":"13.50","scale":2}
TypeError: Unsupported operand types: BcMath\Number + array
TypeError: Unsupported operand types: BcMath\Number | int
DivisionByZeroError: Division by zero
DivisionByZeroError: Modulo by zero
ValueError: exponent cannot have a fractional part
ValueError: exponent is too large
DivisionByZeroError: Negative power of zero
Warning: Object of class BcMath\Number could not be converted to int
1
Warning: Object of class BcMath\Number could not be converted to float
1.0
ValueError: BcMath\Number::__construct(): Argument #1 ($num) is not well-formed
ValueError: BcMath\Number::add(): Argument #1 ($num) is not well-formed
ValueError: BcMath\Number::add(): Argument #2 ($scale) must be between 0 and 2147483647
DivisionByZeroError: Division by zero
DivisionByZeroError: Division by zero
ValueError: BcMath\Number::pow(): Argument #1 ($exponent) exponent cannot have a fractional part
ValueError: Base number must be greater than or equal to 0
ValueError: Base number cannot have a fractional part
ValueError: BcMath\Number::powmod(): Argument #1 ($exponent) must be greater than or equal to 0
ValueError: BcMath\Number::powmod(): Argument #1 ($exponent) cannot have a fractional part
ValueError: BcMath\Number::powmod(): Argument #2 ($modulus) cannot have a fractional part
DivisionByZeroError: Modulo by zero
Error: Cannot modify readonly property BcMath\Number::$value
Error: Cannot unset readonly property BcMath\Number::$scale
Error: Cannot create dynamic property BcMath\Number::$other
Error: Cannot modify readonly property BcMath\Number::$value
Exception: Invalid serialization data for BcMath\Number object
