--TEST--
ob_gzhandler compresses for a client that accepts it
--ENV--
HTTP_ACCEPT_ENCODING=gzip
--FILE--
<?php
ob_start(fn($packed) => zlib_get_coding_type() . ': ' . gzdecode($packed));
ob_start('ob_gzhandler');
echo 'dropped';
ob_clean();
echo 'one ';
ob_flush();
echo 'two ', (int) @ob_end_clean();
?>
--EXPECT--
gzip: one two 0
