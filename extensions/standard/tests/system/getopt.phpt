--TEST--
getopt reads clusters, attached values and long options
--ARGS--
-vv -ofile --level 3 --tag=x --unknown rest
--FILE--
<?php
echo json_encode([getopt('vo:', ['level:', 'tag::'], $rest), $rest]), "\n";
?>
--EXPECT--
[{"v":[false,false],"o":"file","level":"3","tag":"x"},7]
