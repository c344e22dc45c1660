--TEST--
Sections, lists, expressions and the three modes
--FILE--
<?php
$text = "top = yes\n[main]\nn = 12\nmask = E_ALL & ~(1 | 2)\nlist[] = a b ; note\nlist[k] = \"q\\\"\" 'r'\nnothing = null\n";
var_export(parse_ini_string($text, true));
var_export(parse_ini_string($text, false, INI_SCANNER_TYPED));
var_export(parse_ini_string($text, false, INI_SCANNER_RAW)['mask']);
var_dump(parse_ini_string("a = 1\nb = c = d"));
?>
--EXPECTF--
array (
  'top' => '1',
  'main' => 
  array (
    'n' => '12',
    'mask' => '32764',
    'list' => 
    array (
      0 => 'a b',
      'k' => 'q"r',
    ),
    'nothing' => '',
  ),
)array (
  'top' => true,
  'n' => 12,
  'mask' => '32764',
  'list' => 
  array (
    0 => 'a b',
    'k' => 'q"r',
  ),
  'nothing' => NULL,
)'E_ALL & ~(1 | 2)'
Warning: syntax error, unexpected '=' in Unknown on line 2
 in %s on line 6
bool(false)
