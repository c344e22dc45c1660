--TEST--
XPath finds nodes in HTML and calls PHP functions
--FILE--
<?php
$document = new DOMDocument();
$document->loadHTML('<p class=a>one<p>two<p class=a>three');
$xpath = new DOMXPath($document);
$xpath->registerNamespace('php', 'http://php.net/xpath');
$xpath->registerPhpFunctions('strrev');
foreach ($xpath->query('//p[@class]') as $node) echo $node->getNodePath(), ' ', $document->saveHTML($node), "\n";
var_dump($xpath->evaluate('count(//p)'), $xpath->evaluate('php:functionString("strrev", //p[2])'));
?>
--EXPECT--
/html/body/p[1] <p class="a">one</p>
/html/body/p[3] <p class="a">three</p>
float(3)
string(3) "owt"
