--TEST--
output_add_rewrite_var() changes links and forms
--INI--
url_rewriter.tags="a=href,img=src,form="
url_rewriter.hosts=own.test
--FILE--
<?php
output_add_rewrite_var('k y', '"v"&');
print_r(ob_list_handlers());
?>
<a href="page">, <A class=x HREF = 'page?a=1#top'>, <a href=page?>, <a href="#top">, <a href="">, <a name="x">
<a href="http://other.test/">, <a href="mailto:a@own.test">
<img src="p.png"/>, <link href="style.css">, 1 < 2, <a disabled href="p" title="href=q">
<form>, <form action="https://own.test/x" method=post>, <form action="http://other.test/x">
<?php
ob_flush();
output_reset_rewrite_vars();
echo '<a href="page">';
?>
--EXPECT--
Array
(
    [0] => URL-Rewriter
)
<a href="page?k%20y=%22v%22%26">, <A class=x HREF = 'page?a=1&k%20y=%22v%22%26#top'>, <a href=page?&k%20y=%22v%22%26>, <a href="#top">, <a href="?k%20y=%22v%22%26">, <a name="x">
<a href="http://other.test/">, <a href="mailto:a@own.test">
<img src="p.png?k%20y=%22v%22%26"/>, <link href="style.css">, 1 < 2, <a disabled href="p?k%20y=%22v%22%26" title="href=q">
<form><input type="hidden" name="k y" value="&quot;v&quot;&amp;" />, <form action="https://own.test/x" method=post><input type="hidden" name="k y" value="&quot;v&quot;&amp;" />, <form action="http://other.test/x">
<a href="page">
