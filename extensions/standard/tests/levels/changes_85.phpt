--TEST--
Smaller changes of 8.5
--INI--
phorc.language=8.5
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show_calls('chr', [65], [321], [-191]);
show_calls('ord', ['A'], [''], ['AB']);
show(fn () => sprintf('%.f %.s|', 1.5, 'abc'), fn () => socket_set_timeout(STDIN, 1) && false);
opendir(__DIR__);
show(fn () => is_string(readdir()), fn () => rewinddir(), fn () => closedir(), fn () => array_key_exists(null,
    ['' => 1]));
show_calls('setcookie', ['a', 'b', ['partitioned' => true]]);
--EXPECT--
"A"
Deprecated: chr(): Providing a value not in-between 0 and 255 is deprecated, this is because a byte value must be in the [0, 255] interval. The value used will be constrained using % 256
"A"
Deprecated: chr(): Providing a value not in-between 0 and 255 is deprecated, this is because a byte value must be in the [0, 255] interval. The value used will be constrained using % 256
"A"
65
Deprecated: ord(): Providing an empty string is deprecated
0
Deprecated: ord(): Providing a string that is not one byte long is deprecated. Use ord($str[0]) instead
65
"2 abc|"
Deprecated: Function socket_set_timeout() is deprecated since 8.5, use stream_set_timeout() instead
false
Deprecated: readdir(): Passing null is deprecated, instead the last opened directory stream should be provided
true
Deprecated: rewinddir(): Passing null is deprecated, instead the last opened directory stream should be provided
null
Deprecated: closedir(): Passing null is deprecated, instead the last opened directory stream should be provided
null
Deprecated: Using null as the key parameter for array_key_exists() is deprecated, use an empty string instead
true
ValueError: setcookie(): "partitioned" option cannot be used without "secure" option
