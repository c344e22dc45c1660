--TEST--
Each sanitizer removes or encodes its own set of bytes
--FILE--
<?php
foreach (array_slice(filter_list(), 10, 10) as $name) {
    echo $name, ': ', filter_var("< b>'é`\t&amp; -1,2.5e3", filter_id($name), FILTER_FLAG_STRIP_LOW), "\n";
}
?>
--EXPECT--
stripped: &#39;é`&amp; -1,2.5e3
encoded: %3C%20b%3E%27%C3%A9%60%26amp%3B%20-1%2C2.5e3
special_chars: &#60; b&#62;&#39;é`&#38;amp; -1,2.5e3
full_special_chars: &lt; b&gt;&#039;&eacute;`	&amp; -1,2.5e3
unsafe_raw: < b>'é`&amp; -1,2.5e3
email: b'`&amp-12.5e3
url: <b>'`&amp;-1,2.5e3
number_int: -1253
number_float: -1253
add_slashes: < b>\'é`	&amp; -1,2.5e3
