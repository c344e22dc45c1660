--TEST--
Handlers see events and their positions, piece by piece
--FILE--
<?php
$parser = xml_parser_create_ns();
$show = function ($parser, ...$values) { echo xml_get_current_byte_index($parser), ' ', json_encode($values), "\n"; };
xml_set_element_handler($parser, $show, $show);
xml_set_character_data_handler($parser, $show);
xml_parse($parser, '<a xmlns="urn:a" b="c"> text<d/> <e');
var_dump(xml_parse($parser, '></a>', true), xml_error_string(xml_get_error_code($parser)));
?>
--EXPECT--
22 ["URN:A:A",{"B":"c"}]
28 [" text"]
30 ["URN:A:D",[]]
32 ["URN:A:D"]
33 [" "]
35 ["URN:A:E",[]]
int(0)
string(14) "Mismatched tag"
