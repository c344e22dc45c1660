--TEST--
Smaller changes of 8.3
--INI--
phorc.language=8.3
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show_calls('strrchr', ['a/b/c', '/', true], ['a/b/c', '/'], ['abc', '/', true]);
show_calls('number_format', [1234.5, -2], [-49.0, -2], [1250.0, -2], [5, 2], [1e17, -30], [-0.01]);
show_calls('unserialize', ['i:1;junk'], ['i:1'], [''], ['a:1:{i:0;i:1;']);
show(fn () => count(array_pad([], 1048577, 0)), fn () => array_pad([], PHP_INT_MAX, 0));
$context = stream_context_create();
show(fn () => stream_context_set_options($context, ['http' => ['method' => 'PUT']]),
    fn () => stream_context_get_options($context));
show(fn () => ASSERT_ACTIVE, fn () => assert_options(1), fn () => ini_set('assert.warning', '0'),
    fn () => ini_set('assert.bail', '0'));
show(fn () => function_exists('array_find'), fn () => enum_exists('RoundingMode'), fn () => file(__FILE__, 8),
    fn () => round(0.285, 2));
show(fn () => highlight_string("<b>\n<?php echo  'a' . \$b;\t// c\n?> x", true));
--EXPECT--
"a/b"
"/c"
false
"1,200"
"0"
"1,300"
"5.00"
"0"
"0"
Warning: unserialize(): Extra data starting at offset 4 of 8 bytes
1
Warning: unserialize(): Error at offset 0 of 3 bytes
false
false
Warning: unserialize(): Error at offset 13 of 13 bytes
false
1048577
ValueError: array_pad(): Argument #2 ($length) must not exceed the maximum allowed array size
true
{"http":{"method":"PUT"}}
Deprecated: Constant ASSERT_ACTIVE is deprecated
1
Deprecated: Function assert_options() is deprecated
1
Deprecated: ini_set(): assert.warning INI setting is deprecated
"1"
"0"
false
false
ValueError: file(): Argument #2 ($flags) must be a valid flag value
0.29
"<pre><code style=\"color: #000000\">&lt;b&gt;\n<span style=\"color: #0000BB\">&lt;?php </span><span style=\"color: #007700\">echo  </span><span style=\"color: #DD0000\">'a' </span><span style=\"color: #007700\">. </span><span style=\"color: #0000BB\">$b</span><span style=\"color: #007700\">;    </span><span style=\"color: #FF8000\">// c\n</span><span style=\"color: #0000BB\">?&gt;</span> x</code></pre>"
