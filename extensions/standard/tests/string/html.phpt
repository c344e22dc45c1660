--TEST--
HTML escaping, entities and tag stripping
--FILE--
<?php
function attempt(callable $code) {
    try {
        echo json_encode($code(), JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_PRESERVE_ZERO_FRACTION), "\n";
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), "\n";
    }
}
set_error_handler(function ($level, $message) { echo "[$message] "; });

attempt(fn() => [htmlspecialchars('<a href="x">\'&amp;'), htmlspecialchars('&amp;&bad;\'', ENT_NOQUOTES, null, false)]);
attempt(fn() => [htmlspecialchars("a\xffb"), htmlspecialchars("a\xffb", ENT_QUOTES), htmlspecialchars("a\xffb", ENT_IGNORE)]);
attempt(fn() => [htmlentities('é€'), htmlentities("fj<\u{20d2}", ENT_HTML5), htmlentities("\x80", 0, 'cp1252')]);
attempt(fn() => [html_entity_decode('&eacute;&#x41;&apos;&#0;'), html_entity_decode('&apos;&bne;', ENT_QUOTES | ENT_HTML5)]);
attempt(fn() => htmlspecialchars_decode('&lt;&#39;&eacute;&amp;lt;'));
attempt(fn() => strip_tags('1 < 2 <b title=">">x</b><!-- <i> --><?php echo "?>"; ?><br/>', ['br']));
?>
--EXPECT--
["&lt;a href=&quot;x&quot;&gt;&#039;&amp;amp;","&amp;&amp;bad;'"]
["a�b","","ab"]
["&eacute;&euro;","&fjlig;&nvlt;","&euro;"]
["éA&apos;&#0;","'=⃥"]
"<'&eacute;&lt;"
"1 < 2 x<br/>"
