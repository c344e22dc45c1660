--TEST--
The stream filter and the output handler
--FILE--
<?php
$stream = fopen('php://memory', 'w+');
$filter = stream_filter_append($stream, 'convert.iconv.UTF-8/UTF-16BE', STREAM_FILTER_WRITE);
foreach (str_split('aé日', 2) as $byte) fwrite($stream, $byte);
stream_filter_remove($filter);
rewind($stream);
$bytes = stream_get_contents($stream);
ini_set('output_encoding', 'ISO-8859-1');
ob_start();
ob_start('ob_iconv_handler');
$handlers = ob_list_handlers();
echo 'é';
ob_end_flush();
echo bin2hex(ob_get_clean()), ' ', $handlers[1], ' ', bin2hex($bytes), "\n";
echo file_get_contents('php://filter/read=convert.iconv.latin1.utf-8/resource=data:,%E9'), "\n";
--EXPECT--
e9 ob_iconv_handler 006100e965e5
é
