--TEST--
An error in a class's constant expression is placed there
--INI--
phorc.language=8.3
--FILE--
<?php
class A {
    const X = MISSING + 1;
}
try {
    A::X;
} catch (Error $e) {
    echo $e->getLine(), ' ', $e->getTrace()[0]['function'], ' ', $e->getTrace()[0]['line'], "\n";
}
echo implode(' ', array_keys(gc_status())), "\n";
?>
--EXPECT--
3 [constant expression] 6
running protected full runs collected threshold buffer_size roots application_time collector_time destructor_time free_time
