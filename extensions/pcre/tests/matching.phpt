--TEST--
Matching, splitting and their errors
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

attempt(fn() => [preg_match('/(?<word>a)(x)?(b)(y)?/', 'cab', $m), $m]);
attempt(fn() => [preg_match('/(a)(x)?/', 'ca', $m, PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL), $m]);
attempt(fn() => [preg_match_all('/(\d)(x)?|/u', '1é2', $m), $m]);
attempt(fn() => [preg_match_all('{(*MARK:m)(\w)}', 'ab', $m, PREG_SET_ORDER), $m]);
attempt(fn() => [preg_split('//', 'abc'), preg_split('//u', 'aé', -1, PREG_SPLIT_NO_EMPTY), preg_split('/(,)/', 'a,b,c', 2, PREG_SPLIT_DELIM_CAPTURE)]);
attempt(fn() => [preg_split('/\b/', 'a b', -1, PREG_SPLIT_OFFSET_CAPTURE), preg_split('/\d*/', 'ab2c3d')]);
attempt(fn() => [preg_grep('/^a/', ['ab', 'b', 1], PREG_GREP_INVERT), preg_quote("a.b/#\n\0", '/')]);
attempt(fn() => [preg_match('/a/u', "\xff"), preg_last_error_msg(), preg_match('/./u', 'é', $m, 0, 1), preg_last_error()]);
foreach (['', 'abc', '/a', '(a', '/a/z', '/(/'] as $bad) attempt(fn() => preg_match($bad, ''));
for ($i = 0, $found = 0; $i < 5000; $i++) $found += preg_match("/^$i\$/", '4500');
echo $found, "\n";
?>
--EXPECT--
[1,{"0":"ab","word":"a","1":"a","2":"","3":"b"}]
[1,[["a",1],["a",1],[null,-1]]]
[4,[["1","","2",""],["1","","2",""],["","","",""]]]
[2,[{"0":"a","1":"a","MARK":"m"},{"0":"b","1":"b","MARK":"m"}]]
[["","a","b","c",""],["a","é"],["a",",","b,c"]]
[[["",0],["a",0],[" ",1],["b",2],["",3]],["","a","b","","c","","d",""]]
[{"1":"b","2":1},"a\\.b\\/\\#\n\\000"]
[false,"Malformed UTF-8 characters, possibly incorrectly encoded",false,5]
[preg_match(): Empty regular expression] false
[preg_match(): Delimiter must not be alphanumeric, backslash, or NUL] false
[preg_match(): No ending delimiter '/' found] false
[preg_match(): No ending matching delimiter ')' found] false
[preg_match(): Unknown modifier 'z'] false
[preg_match(): Compilation failed: missing closing parenthesis at offset 1] false
1
