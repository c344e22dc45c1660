--TEST--
Children, attributes and namespaces are read as properties and offsets
--FILE--
<?php
$xml = simplexml_load_string('<r xmlns:p="urn:p" a="1"><e>2</e><e p:b="3">4</e><p:f>5</p:f><!--note--></r>');
echo $xml['a'] + $xml->e[1], ' ', count($xml->e), ' ', $xml->children('p', true)->f, ' ', $xml->e[1]->attributes('urn:p')->b, "\n";
echo json_encode($xml), ' ', ((array) $xml)['comment'], ' ', $xml->xpath('//e[@p:b]')[0], "\n";
var_dump(isset($xml->e[2]), (bool) $xml->missing);
?>
--EXPECT--
5 2 5 3
{"@attributes":{"a":"1"},"e":["2","4"],"comment":{}} note 4
bool(false)
bool(false)
