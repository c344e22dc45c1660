--TEST--
External entities load only on request, and through the script's loader
--FILE--
<?php
libxml_set_external_entity_loader(fn($public, $system) => fopen('data:,' . basename($system), 'r'));
$source = '<!DOCTYPE a [<!ENTITY e SYSTEM "outside.txt">]><a>[&e;]</a>';
echo simplexml_load_string($source), simplexml_load_string($source, options: LIBXML_NOENT), "\n";
?>
--EXPECT--
[][outside.txt]
