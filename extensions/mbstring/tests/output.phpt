--TEST--
The output handler waits for a character that spans chunks
--FILE--
<?php
mb_http_output('EUC-JP');
ob_start();
ob_start('mb_output_handler', 1);
foreach (str_split('aテスト') as $byte) echo $byte;
ob_end_flush();
echo bin2hex(ob_get_clean()), "\n";
--EXPECT--
61a5c6a5b9a5c8
