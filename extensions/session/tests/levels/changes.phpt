--TEST--
The session's deprecations of 8.4
--INI--
phorc.language=8.4
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
ob_start();
show(fn () => ini_set('session.sid_length', '40'), fn () => ini_set('session.sid_bits_per_character', '5'),
    fn () => ini_set('session.use_only_cookies', '0'), fn () => ini_set('session.use_trans_sid', '1'),
    fn () => ini_set('session.referer_check', 'a'), fn () => ini_set('session.gc_divisor', '0'),
    fn () => ini_set('session.gc_probability', '-1'),
    fn () => session_set_save_handler('strlen', 'strlen', 'strlen', 'strlen', 'strlen', 'strlen'));
--EXPECT--
Deprecated: ini_set(): session.sid_length INI setting is deprecated
"32"
Deprecated: ini_set(): session.sid_bits_per_character INI setting is deprecated
"4"
Deprecated: ini_set(): Disabling session.use_only_cookies INI setting is deprecated
"1"
Deprecated: ini_set(): Enabling session.use_trans_sid INI setting is deprecated
"0"
Deprecated: ini_set(): Usage of session.referer_check INI setting is deprecated
""
Warning: ini_set(): session.gc_divisor must be greater than 0
false
Warning: ini_set(): session.gc_probability must be greater than or equal to 0
false
Deprecated: session_set_save_handler(): Providing individual callbacks instead of an object implementing SessionHandlerInterface is deprecated
true
