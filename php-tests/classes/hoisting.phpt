--TEST--
Only classes that need no interface, trait or later parent exist before their statement
--FILE--
<?php
foreach (['Plain', 'Child', 'Early', 'Counted', 'Printed', 'Suit'] as $name) {
    echo $name, ': ', class_exists($name) ? 'hoisted' : 'later', "\n";
}
class Plain {}
class Child extends Plain {}
class Early extends Late {}
class Late {}
class Counted implements Countable { function count(): int { return 0; } }
class Printed { function __toString() { return ''; } }
enum Suit {}
?>
--EXPECT--
Plain: hoisted
Child: hoisted
Early: later
Counted: later
Printed: later
Suit: later
