--TEST--
crypt() with each method, unusual salts and long passwords
--FILE--
<?php
$salts = ['ab', '_J9..rasm', '$1$a:b$', '$2y$04$abcdefghijklmnopqrstuu', '$5$rounds=1000$a b$', '$5$rounds=10$a$',
          '$6$seventeen-letters!', '$y$j9T$abc', '*0'];
foreach ($salts as $salt) echo crypt('pässword', $salt), "\n";
foreach (['$1$abc', '$5$abc', '$6$abc'] as $salt) echo crypt(str_repeat('y', 600), $salt), "\n";
$hash = password_hash('secret', PASSWORD_BCRYPT, ['cost' => 4]);
var_dump(password_verify('secret', $hash), password_verify('Secret', $hash), password_needs_rehash($hash, null));
--EXPECT--
abRy4/6THFs9U
_J9..rasm3Era0lzguf2
$1$a:b$OCRgVlAe8kT9Oj3Xd1LhQ.
$2y$04$abcdefghijklmnopqrstuum174eFeoTj0DHmtuueFaS3Wde4P7wHG
$5$rounds=1000$a b$Tq1gg5gKId8G9yCEocInosXVzGldxt1IunU556IyMx/
*0
$6$seventeen-letter$2BdW2YO0eEUDwRQdZARIQQUBawd/7UHVxwUQxQJ7cDjmGkidnTCBuDCAFCUde0F7odAfF51tm8IXO1TRGXIvV0
*0
*1
$1$abc$9BJqjkN.jDELkBiWwzm4u/
$5$abc$SBF3WTOjNfpem7sHRobTmjvzEu4WBAVX3uHMWbTwZj0
$6$abc$kAy.3GlokoCsTKWVK7Kq4y5w2fBwyPiB.QId4Ov4ZX..KHS.o4wR4cQEWnOXLQ/kzh/Y0HGotLRRF6SIRvCHs/
bool(true)
bool(false)
bool(true)
