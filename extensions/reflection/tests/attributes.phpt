--TEST--
An attribute is checked when it is instantiated, from the place where it is written
--FILE--
<?php
declare(strict_types=1);
function attempt(callable $action) {
    try {
        echo json_encode($action()), "\n";
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), "\n";
    }
}
#[Attribute(Attribute::TARGET_METHOD | Attribute::TARGET_PROPERTY)]
class Weight { function __construct(public int $grams) {} }
#[Weight(1)]
class Parcel {
    private const BASE = 40;
    #[Weight(grams: self::BASE + 2)] public $valid;
    #[Weight(1), Weight(2)] public $repeated;
    #[Weight('3')] public $mistyped;
    #[Missing] public $missing;
    #[Parcel] public $unmarked;
}
$class = new ReflectionClass(Parcel::class);
foreach ([$class, ...$class->getProperties()] as $holder) {
    attempt(fn() => $holder->getAttributes()[0]->newInstance());
}
echo $class->getProperty('valid')->getAttributes(Weight::class, ReflectionAttribute::IS_INSTANCEOF)[0];
?>
--EXPECTF--
Error: Attribute "Weight" cannot target class (allowed targets: method, property)
{"grams":42}
Error: Attribute "Weight" must not be repeated
TypeError: Weight::__construct(): Argument #1 ($grams) must be of type int, string given, called in %s on line 17
Error: Attribute class "Missing" not found
Error: Attempting to use non-attribute class "Parcel" as attribute
Attribute [ Weight ] {
  - Arguments [1] {
    Argument #0 [ grams = 42 ]
  }
}
