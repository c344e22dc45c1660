--TEST--
xml_parse_into_struct flattens a document
--FILE--
<?php
$parser = xml_parser_create();
xml_parser_set_option($parser, XML_OPTION_CASE_FOLDING, false);
xml_parse_into_struct($parser, '<a x="1">b&amp;<c>d</c>e</a>', $values, $index);
echo json_encode($values), "\n", json_encode($index), "\n";
?>
--EXPECT--
[{"tag":"a","type":"open","level":1,"attributes":{"x":"1"},"value":"b&"},{"tag":"c","type":"complete","level":2,"value":"d"},{"tag":"a","value":"e","type":"cdata","level":1},{"tag":"a","type":"close","level":1}]
{"a":[0,2,3],"c":[1]}
