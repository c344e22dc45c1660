--TEST--
Source is highlighted as HTML, and stripped of comments and whitespace
--FILE--
<?php
$code = "<b>\t<?php /* note */ \$a  =  \"x \$b\" . __LINE__;\n\n  echo <<<T\n  a\n  T;\n ?>&";
highlight_string($code);
$file = tempnam(sys_get_temp_dir(), 'listing');
file_put_contents($file, $code);
echo "\n", php_strip_whitespace($file), "\n";
var_dump(highlight_file($file, true) === highlight_string($code, true));
unlink($file);
?>
--EXPECT--
<code><span style="color: #000000">
&lt;b&gt;&nbsp;&nbsp;&nbsp;&nbsp;<span style="color: #0000BB">&lt;?php&nbsp;</span><span style="color: #FF8000">/*&nbsp;note&nbsp;*/&nbsp;</span><span style="color: #0000BB">$a&nbsp;&nbsp;</span><span style="color: #007700">=&nbsp;&nbsp;</span><span style="color: #DD0000">"x&nbsp;</span><span style="color: #0000BB">$b</span><span style="color: #DD0000">"&nbsp;</span><span style="color: #007700">.&nbsp;</span><span style="color: #0000BB">__LINE__</span><span style="color: #007700">;<br /><br />&nbsp;&nbsp;echo&nbsp;&lt;&lt;&lt;T<br /></span><span style="color: #DD0000">&nbsp;&nbsp;a<br /></span><span style="color: #007700">&nbsp;&nbsp;T;<br />&nbsp;</span><span style="color: #0000BB">?&gt;</span>&amp;</span>
</code>
<b>	<?php  $a = "x $b" . __LINE__; echo <<<T
  a
  T;
?>&
bool(true)
