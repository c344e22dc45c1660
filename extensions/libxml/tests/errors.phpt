--TEST--
Errors are raised as warnings, or collected
--FILE--
<?php
(new DOMDocument())->loadXML('<a b="1" b="2"/>');
libxml_use_internal_errors(true);
var_dump(simplexml_load_string("<a>\n&unknown;</a>"));
foreach (libxml_get_errors() as $error) echo "$error->level $error->code $error->line $error->message";
libxml_clear_errors();
var_dump(libxml_get_last_error());
?>
--EXPECTF--
Warning: DOMDocument::loadXML(): Attribute b redefined in Entity, line: 1 in %s on line %d
bool(false)
3 26 2 Entity 'unknown' not defined
bool(false)
