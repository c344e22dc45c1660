--TEST--
#[\NoDiscard] and the (void) cast
--INI--
phorc.language=8.5
--FILE--
<?php
#[NoDiscard('it may have failed')] function save(...$x) { return true; }
class A { #[NoDiscard] public function get() { return 1; } #[NoDiscard] public static function make() { return new A; } }
for ($i = 0; $i < 2; $i++) {
    save();
    save(...[1]);
    A::make()->get();
    (void) save();
    $_ = save();
    save() && A::make();
}
for ((void) save(), save(); $i < 3; $i++, (void) save());
$a = A::make();
$a?->get();
1 |> save(...);
array_map('save', [1]);
?>
--EXPECTF--
Warning: The return value of function save() should either be used or intentionally ignored by casting it as (void), it may have failed in %s on line 5

Warning: The return value of function save() should either be used or intentionally ignored by casting it as (void), it may have failed in %s on line 6

Warning: The return value of method A::get() should either be used or intentionally ignored by casting it as (void) in %s on line 7

Warning: The return value of function save() should either be used or intentionally ignored by casting it as (void), it may have failed in %s on line 5

Warning: The return value of function save() should either be used or intentionally ignored by casting it as (void), it may have failed in %s on line 6

Warning: The return value of method A::get() should either be used or intentionally ignored by casting it as (void) in %s on line 7

Warning: The return value of function save() should either be used or intentionally ignored by casting it as (void), it may have failed in %s on line 12

Warning: The return value of method A::get() should either be used or intentionally ignored by casting it as (void) in %s on line 14

Warning: The return value of function save() should either be used or intentionally ignored by casting it as (void), it may have failed in %s on line 15
