--TEST--
var_dump, print_r and var_export show each kind of value
--FILE--
<?php
enum Suit: string { case Hearts = 'h'; }
class Point { public int $unset; protected $x = 1.5; private $y = [true, null]; public $self; }
$point = new Point;
$point->self = $point;
$shared = 1;
$value = ['a' => &$shared, 'b' => "it's\\", 7 => [Suit::Hearts, -0.0, 1e50, PHP_INT_MIN]];
var_dump($point, $value);
print_r($point);
print_r($value);
var_export([$value, (object) ['k' => "a\0b"]]);
?>
--EXPECT--
object(Point)#1 (3) {
  ["unset"]=>
  uninitialized(int)
  ["x":protected]=>
  float(1.5)
  ["y":"Point":private]=>
  array(2) {
    [0]=>
    bool(true)
    [1]=>
    NULL
  }
  ["self"]=>
  *RECURSION*
}
array(3) {
  ["a"]=>
  &int(1)
  ["b"]=>
  string(5) "it's\"
  [7]=>
  array(4) {
    [0]=>
    enum(Suit::Hearts)
    [1]=>
    float(-0)
    [2]=>
    float(1.0E+50)
    [3]=>
    int(-9223372036854775808)
  }
}
Point Object
(
    [x:protected] => 1.5
    [y:Point:private] => Array
        (
            [0] => 1
            [1] => 
        )

    [self] => Point Object
 *RECURSION*
)
Array
(
    [a] => 1
    [b] => it's\
    [7] => Array
        (
            [0] => Suit Enum:string
                (
                    [name] => Hearts
                    [value] => h
                )

            [1] => -0
            [2] => 1.0E+50
            [3] => -9223372036854775808
        )

)
array (
  0 => 
  array (
    'a' => 1,
    'b' => 'it\'s\\',
    7 => 
    array (
      0 => 
      \Suit::Hearts,
      1 => -0.0,
      2 => 1.0E+50,
      3 => -9223372036854775807-1,
    ),
  ),
  1 => 
  (object) array(
     'k' => 'a' . "\0" . 'b',
  ),
)
