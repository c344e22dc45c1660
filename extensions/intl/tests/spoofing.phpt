--TEST--
Spoofchecker
--EXTENSIONS--
intl
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
$checker = new Spoofchecker();
attempt('suspicious', fn() => [$checker->isSuspicious('example.com'), $checker->isSuspicious("ex\u{430}mple.com", $code), $code]);
attempt('confusable', fn() => [$checker->areConfusable('HELLO', 'HELL0', $code), $code, (clone $checker)->areConfusable('a', 'b')]);
attempt('level', fn() => [$checker->setRestrictionLevel(Spoofchecker::ASCII), $checker->isSuspicious('é'), $checker->setChecks(Spoofchecker::INVISIBLE), $checker->isSuspicious('é')]);
attempt('locales', fn() => [$checker->setAllowedLocales('en'), $checker->isSuspicious('한국')]);
attempt('bad checks', fn() => $checker->setChecks(1 << 25));
?>
--EXPECT--
suspicious: [false,true,16]
confusable: [true,1,false]
level: [null,true,null,false]
locales: [null,true]
bad checks: null
  [2] Spoofchecker::setChecks(): (1) U_ILLEGAL_ARGUMENT_ERROR
