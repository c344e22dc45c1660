--TEST--
A class describes its members, their origin and their defaults
--FILE--
<?php
interface Shape { function area(): float; }
abstract class Base implements Shape {
    final protected const SIDES = [1];
    private $hidden;
    public static array $known = ['a' => 1, 2];
    function __construct(public readonly int $id = 2 * 3, string ...$tags) {}
}
/** A square. */
final class Square extends Base {
    public ?float $side = 1.0;
    function area(int $mode = PHP_ROUND_HALF_UP, &$log = null): float { return 1; }
}
echo new ReflectionClass(Square::class);
?>
--EXPECTF--
/** A square. */
Class [ <user> final class Square extends Base implements Shape ] {
  @@ %s 10-13

  - Constants [1] {
    Constant [ final protected array SIDES ] { Array }
  }

  - Static properties [1] {
    Property [ public static array $known = ['a' => 1, 0 => 2] ]
  }

  - Static methods [0] {
  }

  - Properties [2] {
    Property [ public ?float $side = 1.0 ]
    Property [ public readonly int $id ]
  }

  - Methods [2] {
    Method [ <user, overwrites Shape, prototype Shape> public method area ] {
      @@ %s 12 - 12

      - Parameters [2] {
        Parameter #0 [ <optional> int $mode = PHP_ROUND_HALF_UP ]
        Parameter #1 [ <optional> &$log = NULL ]
      }
      - Return [ float ]
    }

    Method [ <user, inherits Base, ctor> public method __construct ] {
      @@ %s 7 - 7

      - Parameters [2] {
        Parameter #0 [ <optional> int $id = 6 ]
        Parameter #1 [ <optional> string ...$tags ]
      }
    }
  }
}
