--TEST--
Signatures, and damaged archives
--EXTENSIONS--
phar
--INI--
phar.readonly=0
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
$dir = enter_scratch_folder();
$phar = new Phar('a.phar');
$phar['file.txt'] = 'contents';
$phar->setStub('<?php __HALT_COMPILER();');
function check(string $label, string $bytes, string $extension = 'phar', ?string $key = null): void {
    static $count = 0;
    $name = 'b' . ++$count . ".$extension";
    file_put_contents($name, $bytes);
    if ($key) file_put_contents("$name.pubkey", $key);
    attempt($label, function () use ($name) {
        $archive = str_contains($name, 'phar') ? new Phar($name) : new PharData($name);
        return [$archive->getSignature()['hash_type'] ?? false, file_get_contents("phar://$name/file.txt")];
    });
}
$pair = openssl_pkey_new(['private_key_bits' => 1024]);
openssl_pkey_export($pair, $private);
$public = openssl_pkey_get_details($pair)['key'];
foreach ([Phar::MD5, Phar::SHA1, Phar::SHA256, Phar::SHA512, Phar::OPENSSL, Phar::OPENSSL_SHA256, Phar::OPENSSL_SHA512] as $algorithm) {
    $phar->setSignatureAlgorithm($algorithm, $private);
    check('signed', file_get_contents('a.phar'), key: $algorithm >= Phar::OPENSSL ? $public : null);
    check('changed', str_replace('contents', 'Contents', file_get_contents('a.phar')), key: $algorithm >= Phar::OPENSSL ? $public : null);
}
check('no key', file_get_contents('a.phar'));
$phar->setSignatureAlgorithm(Phar::SHA1);
$good = file_get_contents('a.phar');
attempt('hash', fn() => $phar->getSignature()['hash'] === strtoupper(sha1(substr($good, 0, -28))));
check('needless key', $good, key: $public);
$manifest = 29;
$signed = fn(string $bytes) => substr($bytes, 0, -28) . sha1(substr($bytes, 0, -28), true) . substr($bytes, -8);
check('short', 'text');
check('no token', str_repeat('text', 20));
foreach ([24, 30, 40, strlen($good) - 1] as $length) check("cut at $length", substr($good, 0, $length));
check('huge manifest', substr_replace($good, "\xff\xff\xff\x7f", $manifest, 4));
check('no entries', $signed(substr_replace($good, "\0", $manifest + 4, 1)));
check('many entries', $signed(substr_replace($good, "\xff", $manifest + 4, 1)));
check('version', $signed(substr_replace($good, "\0", $manifest + 8, 1)));
check('alias', $signed(substr_replace($good, "\xff", $manifest + 14, 1)));
check('metadata', $signed(substr_replace($good, "\xff", $manifest + 18, 1)));
check('empty name', $signed(substr_replace($good, "\0", $manifest + 22, 1)));
check('long name', $signed(substr_replace($good, "\xff", $manifest + 22, 1)));
check('sizes', $signed(substr_replace($good, "\1", $manifest + 34, 1)));

check('signature type', substr_replace($good, "\x09", -8, 1));
$unsigned = substr(substr_replace($good, "\0", $manifest + 12, 1), 0, -28);
check('unsigned', $unsigned);
check('gzip', gzencode($good));
foreach (['tar', 'zip'] as $format) {
    $bytes = file_get_contents($phar->convertToExecutable(constant('Phar::' . strtoupper($format)))->getPath());
    check("changed $format", str_replace('contents', 'Contents', $bytes), "phar.$format");
    check("cut $format", substr($bytes, 0, $format === 'tar' ? 1100 : 60), "phar.$format");
}
$tar = file_get_contents($phar->convertToData(Phar::TAR)->getPath());
check('tar checksum', substr($tar, 0, 1024) . 'x' . substr($tar, 1, 1023), 'tar');
// A name that climbs lands inside the folder.
file_put_contents('climb.phar', $signed(str_replace('file.txt', '../../up', $good)));
attempt('climb', fn() => [(new Phar('climb.phar'))->extractTo('x/y/z'), files_under('x'), file_exists('up')]);
?>
--EXPECT--
signed: ["MD5","contents"]
changed: UnexpectedValueException: phar "DIR/b2.phar" MD5 signature could not be verified: broken signature
signed: ["SHA-1","contents"]
changed: UnexpectedValueException: phar "DIR/b4.phar" SHA1 signature could not be verified: broken signature
signed: ["SHA-256","contents"]
changed: UnexpectedValueException: phar "DIR/b6.phar" SHA256 signature could not be verified: broken signature
signed: ["SHA-512","contents"]
changed: UnexpectedValueException: phar "DIR/b8.phar" SHA512 signature could not be verified: broken signature
signed: ["OpenSSL","contents"]
changed: UnexpectedValueException: phar "DIR/b10.phar" openssl signature could not be verified: broken openssl signature
signed: ["OpenSSL_SHA256","contents"]
changed: UnexpectedValueException: phar "DIR/b12.phar" openssl signature could not be verified: broken openssl signature
signed: ["OpenSSL_SHA512","contents"]
changed: UnexpectedValueException: phar "DIR/b14.phar" openssl signature could not be verified: broken openssl signature
no key: UnexpectedValueException: phar "DIR/b15.phar" openssl signature could not be verified: openssl public key could not be read
hash: true
needless key: UnexpectedValueException: phar "DIR/b16.phar" SHA1 signature could not be verified: openssl public key found, but the signature does not use openssl
short: UnexpectedValueException: internal corruption of phar "DIR/b17.phar" (truncated entry)
no token: UnexpectedValueException: internal corruption of phar "DIR/b18.phar" (__HALT_COMPILER(); not found)
cut at 24: UnexpectedValueException: internal corruption of phar "DIR/b19.phar" (truncated manifest at stub end)
cut at 30: UnexpectedValueException: internal corruption of phar "DIR/b20.phar" (truncated manifest at manifest length)
cut at 40: UnexpectedValueException: internal corruption of phar "DIR/b21.phar" (truncated manifest header)
cut at 122: UnexpectedValueException: phar "DIR/b22.phar" has a broken signature
huge manifest: UnexpectedValueException: manifest cannot be larger than 100 MB in phar "DIR/b23.phar"
no entries: UnexpectedValueException: in phar "DIR/b24.phar", manifest claims to have zero entries.  Phars must have at least 1 entry
many entries: UnexpectedValueException: internal corruption of phar "DIR/b25.phar" (too many manifest entries for size of manifest)
version: UnexpectedValueException: phar "DIR/b26.phar" is API version 0.0.0, and cannot be processed
alias: UnexpectedValueException: internal corruption of phar "DIR/b27.phar" (buffer overrun)
metadata: UnexpectedValueException: internal corruption of phar "DIR/b28.phar" (trying to read past buffer end)
empty name: UnexpectedValueException: zero-length filename encountered in phar "DIR/b29.phar"
long name: UnexpectedValueException: internal corruption of phar "DIR/b30.phar" (truncated manifest entry)
sizes: UnexpectedValueException: internal corruption of phar "DIR/b31.phar" (compressed and uncompressed size does not match for uncompressed entry)
signature type: UnexpectedValueException: phar "DIR/b32.phar" has a broken or unsupported signature
unsigned: UnexpectedValueException: phar "DIR/b33.phar" does not have a signature
gzip: ["SHA-1","contents"]
changed tar: UnexpectedValueException: phar error: tar-based phar "DIR/b35.phar.tar" signature cannot be verified: broken signature
cut tar: UnexpectedValueException: phar error: "DIR/b36.phar.tar" is a corrupted tar file (truncated)
changed zip: UnexpectedValueException: phar error: signature cannot be verified: broken signature in zip-based phar "DIR/b37.phar.zip"
cut zip: UnexpectedValueException: phar error: end of central directory not found in zip-based phar "DIR/b38.phar.zip"
tar checksum: UnexpectedValueException: phar error: "DIR/b39.tar" is a corrupted tar file (checksum mismatch of file "xile.txt")
climb: [true,["y/","y/z/","y/z/up"],false]
