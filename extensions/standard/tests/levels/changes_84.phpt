--TEST--
Smaller changes of 8.4
--INI--
phorc.language=8.4
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
$file = fopen('php://memory', 'w+');
show(fn () => str_getcsv('a,b'), fn () => str_getcsv('a,b', escape: ''), fn () => str_getcsv('a', ',,', '"', ''),
    fn () => str_getcsv('a', ',', '', ''),
    fn () => str_getcsv('a', ',', '"', 'ab'), fn () => fputcsv($file, ['a']), fn () => fputcsv($file, ['a'],
    eol: ''), fn () => fputcsv($file, ['a'], escape: '\\'), fn () => fgetcsv($file));
$csv = new SplTempFileObject();
show(fn () => $csv->fputcsv(['a']), fn () => $csv->fgetcsv(), fn () => $csv->setCsvControl(';'),
    fn () => $csv->fputcsv(['a']), fn () => $csv->setCsvControl(escape: ''), fn () => $csv->fputcsv(['a']));
show(fn () => stream_context_set_option(stream_context_create(), ['http' => []]),
    fn () => unserialize('S:1:"\61";'), fn () => php_uname('x'), fn () => php_uname('sn'));
show(fn () => explode('', 'a'), fn () => array_rand([]), fn () => fopen('', 'r'), fn () => substr_count('a', ''),
    fn () => str_pad('a', 3, ''), fn () => wordwrap('a', 1, ''), fn () => hash_hkdf('md5', ''));
enum Suit: string { case Hearts = 'H'; }
enum Plain { case One; }
show(fn () => http_build_query(['a' => [Suit::Hearts]]), fn () => http_build_query([Plain::One]),
    fn () => http_build_query(Suit::Hearts));
show(fn () => substr(password_hash('a', PASSWORD_BCRYPT), 0, 7),
    fn () => password_needs_rehash('$2y$10$' . str_repeat('a', 53), PASSWORD_DEFAULT));
show(fn () => http_get_last_response_headers(), fn () => http_clear_last_response_headers(),
    fn () => strcspn("a\0b", ''));
show_calls('request_parse_body', [], [['size' => 1]], [[1]], [['post_max_size' => []]]);
show(fn () => unserialize('i:1;', ['allowed_classes' => [[]]]), fn () => unserialize('i:1;',
    ['allowed_classes' => ['a b']]));
class Shout extends php_user_filter {
    public function filter($in, $out, &$consumed, $closing): int {
        while ($bucket = stream_bucket_make_writeable($in)) {
            show(fn () => [$bucket::class, array_keys((array) $bucket), $bucket->dataLength]);
            $bucket->data = strtoupper($bucket->data);
            stream_bucket_append($out, $bucket);
        }
        return PSFS_PASS_ON;
    }
}
stream_filter_register('shout', Shout::class);
show(fn () => file_get_contents('php://filter/read=shout/resource=data:,abc'));
--EXPECT--
Deprecated: str_getcsv(): the $escape parameter must be provided as its default value will change
["a","b"]
["a","b"]
ValueError: str_getcsv(): Argument #2 ($separator) must be a single character
ValueError: str_getcsv(): Argument #3 ($enclosure) must be a single character
ValueError: str_getcsv(): Argument #4 ($escape) must be empty or a single character
Deprecated: fputcsv(): the $escape parameter must be provided as its default value will change
2
1
2
Deprecated: fgetcsv(): the $escape parameter must be provided as its default value will change
false
Deprecated: SplFileObject::fputcsv(): the $escape parameter must be provided, as its default value will change, either explicitly or via SplFileObject::setCsvControl()
2
Deprecated: SplFileObject::fgetcsv(): the $escape parameter must be provided, as its default value will change, either explicitly or via SplFileObject::setCsvControl()
[null]
Deprecated: SplFileObject::setCsvControl(): the $escape parameter must be provided as its default value will change
null
Deprecated: SplFileObject::fputcsv(): the $escape parameter must be provided, as its default value will change, either explicitly or via SplFileObject::setCsvControl()
2
null
2
Deprecated: Calling stream_context_set_option() with 2 arguments is deprecated, use stream_context_set_options() instead
true
Deprecated: unserialize(): Unserializing the 'S' format is deprecated
"a"
ValueError: php_uname(): Argument #1 ($mode) must be one of "a", "m", "n", "r", "s", or "v"
ValueError: php_uname(): Argument #1 ($mode) must be a single character
ValueError: explode(): Argument #1 ($separator) must not be empty
ValueError: array_rand(): Argument #1 ($array) must not be empty
ValueError: Path must not be empty
ValueError: substr_count(): Argument #2 ($needle) must not be empty
ValueError: str_pad(): Argument #3 ($pad_string) must not be empty
ValueError: wordwrap(): Argument #3 ($break) must not be empty
ValueError: hash_hkdf(): Argument #2 ($key) must not be empty
"a%5B0%5D=H"
ValueError: Unbacked enum Plain cannot be converted to a string
TypeError: http_build_query(): Argument #1 ($data) must not be an enum, Suit given
"$2y$12$"
true
null
null
3
RequestParseBodyException: Request does not provide a content type
ValueError: Invalid key "size" in $options argument
ValueError: Invalid integer key in $options argument
ValueError: Invalid array value in $options argument
TypeError: unserialize(): Option "allowed_classes" must be an array of class names, array given
ValueError: unserialize(): Option "allowed_classes" must be an array of class names, "a b" given
["StreamBucket",["bucket","data","datalen","dataLength"],3]
"ABC"
