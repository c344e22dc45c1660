--TEST--
Backed enums find their cases by value
--FILE--
<?php
enum Level: int { case Low = 1; case High = 1 << 4; const DEFAULT = self::Low; }
var_dump(Level::from('16'), Level::tryFrom(2), Level::cases(), Level::DEFAULT->value);
try {
    Level::from(3);
} catch (ValueError $error) {
    echo $error->getMessage(), "\n";
}
?>
--EXPECT--
enum(Level::High)
NULL
array(2) {
  [0]=>
  enum(Level::Low)
  [1]=>
  enum(Level::High)
}
int(1)
3 is not a valid backing value for enum Level
