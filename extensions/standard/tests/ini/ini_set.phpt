--TEST--
Settings change, refuse bad values and are restored
--FILE--
<?php
$third = 1 / 3;
var_dump(ini_set('precision', '4'), "$third", ini_set('precision', '-2'), ini_set('short_open_tag', '0'));
ini_restore('precision');
var_dump("$third", ini_get('no.such.setting'), ini_parse_quantity('0x10k'), ini_parse_quantity('2 apples'));
?>
--EXPECTF--
string(2) "14"
string(6) "0.3333"
bool(false)
bool(false)

Warning: Invalid quantity "2 apples": unknown multiplier "s", interpreting as "2 " for backwards compatibility in %s on line 5
string(16) "0.33333333333333"
bool(false)
int(16384)
int(2)
