--TEST--
Searching, cutting and replacing in strings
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

$long = str_repeat('ab', 400) . 'NEEDLE';
attempt(fn() => [strpos($long, 'abN'), stripos($long, 'needle'), strrpos($long, 'ab', -9), substr_count($long, 'aba')]);
attempt(fn() => strpos('abc', 'a', 4));
attempt(fn() => [explode(',', 'a,b,,c', -1), explode(',', 'a,b,c', 2), implode('-', [1, 2.5, true, null, 'x'])]);
attempt(fn() => [trim('abcxcba', 'a..c'), str_pad('x', 6, 'ab', STR_PAD_BOTH), substr('abc', -5, -1), strrev('0123456789')]);
attempt(fn() => [wordwrap('a quick brownish fox', 5, "|", true), chunk_split('abcde', 2, '.'), nl2br("a\r\n\nb")]);
attempt(fn() => [str_replace(['a', 'b'], ['b', 'cc'], 'ab', $count), $count, str_ireplace('B', '', 'aBb')]);
attempt(fn() => [strtr('hi all', ['h' => 'x', 'hi' => 'yo', 'all' => 'hi']), substr_replace(['abc', 'def'], 'X', [1, -1], 1)]);
attempt(fn() => [ucwords('élan vital-force', '-'), addcslashes("a\n\xff", "\0..\37\177..\377"), stripcslashes('\x41\101\n\q')]);
attempt(fn() => [levenshtein('kitten', 'sitting'), similar_text('World', 'Word'), soundex('Tymczak'), metaphone('Knight school')]);
attempt(fn() => [strnatcmp('img12', 'img2'), version_compare('1.0rc1', '1.0'), version_compare('1.0-pl1', '1.0.0', '>')]);
?>
--EXPECT--
[798,800,796,200]
ValueError: strpos(): Argument #3 ($offset) must be contained in argument #1 ($haystack)
[["a","b",""],["a","b,c"],"1-2.5-1--x"]
["x","abxaba","ab","9876543210"]
["a|quick|brown|ish|fox","ab.cd.e.","a<br />\r\n<br />\nb"]
["cccc",3,"a"]
["yo hi",["aXc","deX"]]
["élan vital-Force","a\\n\\377","AA\nq"]
[3,4,"T522","NFTSXL"]
[1,-1,true]
