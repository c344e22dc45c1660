--TEST--
Internationalized domain names
--EXTENSIONS--
intl
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
attempt('ascii', fn() => [idn_to_ascii('Täst.DE'), idn_to_ascii('faß.de'), idn_to_ascii('faß.de', IDNA_NONTRANSITIONAL_TO_ASCII)]);
attempt('utf8', fn() => [idn_to_utf8('xn--fa-hia.de', IDNA_DEFAULT, INTL_IDNA_VARIANT_UTS46, $info), $info]);
attempt('invalid', fn() => [idn_to_ascii('-a..b_', IDNA_USE_STD3_RULES, INTL_IDNA_VARIANT_UTS46, $info), $info, intl_get_error_code()]);
attempt('empty', fn() => [idn_to_ascii(''), intl_get_error_message()]);
attempt('variant', fn() => [idn_to_ascii('a', 0, 0), intl_get_error_message()]);
attempt('long', fn() => [idn_to_ascii(str_repeat('a.', 200)), intl_get_error_message()]);
?>
--EXPECT--
ascii: ["xn--tst-qla.de","fass.de","xn--fa-hia.de"]
utf8: ["faß.de",{"result":"faß.de","isTransitionalDifferent":false,"errors":0}]
invalid: [false,{"result":"-a..b�","isTransitionalDifferent":false,"errors":137},0]
empty: [false,"idn_to_ascii: empty domain name: U_ILLEGAL_ARGUMENT_ERROR"]
variant: [false,"idn_to_ascii: invalid variant, must be INTL_IDNA_VARIANT_UTS46: U_ILLEGAL_ARGUMENT_ERROR"]
long: [false,"U_ZERO_ERROR"]
