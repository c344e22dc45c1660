--TEST--
HMAC, key derivation and comparison
--FILE--
<?php
echo hash_hmac('sha256', 'what do ya want for nothing?', 'Jefe'), "\n";
echo hash_hmac('md5', 'text', str_repeat('k', 100)), "\n";
echo hash_pbkdf2('sha1', 'password', 'salt', 2, 50), "\n";
echo bin2hex(hash_hkdf('sha256', 'key', 42, 'info', 'salt')), "\n";
var_dump(hash_equals('abc', 'abc'), hash_equals('abc', 'abd'));
foreach ([fn() => hash_equals(1, '1'), fn() => hash_hmac('crc32', '', ''), fn() => hash('none', '')] as $call) {
    try {
        $call();
    } catch (Error $error) {
        echo $error->getMessage(), "\n";
    }
}
--EXPECT--
5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843
1d8a9ace3e176e5484a5e97856648dc9
ea6c014dc72d6f8ccd1ed92ace1d41f0d8de8957cae9313626
9ca0d662557439e3b83365f2da4626d35da195c6d9d1779f09838cf9e408966ece99106e2585ace6f083
bool(true)
bool(false)
hash_equals(): Argument #1 ($known_string) must be of type string, int given
hash_hmac(): Argument #1 ($algo) must be a valid cryptographic hashing algorithm
hash(): Argument #1 ($algo) must be a valid hashing algorithm
