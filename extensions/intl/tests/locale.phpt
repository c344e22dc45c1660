--TEST--
Locale
--EXTENSIONS--
intl
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
attempt('default', fn() => [Locale::setDefault('de-DE'), locale_get_default(), ini_get('intl.default_locale'), Locale::getRegion('')]);
foreach (['en', 'zh-Hant-TW', 'sl_Latn_IT_nedis_rozaj', 'de_DE@currency=DEM;collation=PHONEBOOK', 'EN-us.utf8', 'de-CH-x-one-two', 'i-klingon', 'x-mine', 'root', 'de-u-co-phonebk'] as $name) {
    attempt($name, fn() => [Locale::getPrimaryLanguage($name), Locale::getScript($name), Locale::getRegion($name), Locale::getAllVariants($name),
        Locale::getKeywords($name), Locale::canonicalize($name), Locale::parseLocale($name)]);
}
attempt('display', fn() => array_map(fn($part) => [Locale::{"getDisplay$part"}('sl-Latn-IT-nedis'), Locale::{"getDisplay$part"}('fr', 'en')], ['Name', 'Language', 'Script', 'Region', 'Variant']));
foreach ([['language' => 'en', 'script' => 'Hans', 'region' => 'CN', 'variant0' => 'a', 'variant1' => 'b', 'private0' => 'p', 'private1' => 'q'],
    ['language' => 'zh', 'extlang' => ['min', 'nan'], 'variant' => 'v', 'private' => ['p']], ['grandfathered' => 'i-lux'], ['region' => 'US'], ['language' => 1], []] as $parts) {
    attempt('compose', fn() => [Locale::composeLocale($parts), intl_get_error_message()]);
}
attempt('filter', fn() => [Locale::filterMatches('de-DEVA', 'de-DE'), Locale::filterMatches('de_DE-1996', 'de-de'), Locale::filterMatches('fr', '*'), Locale::filterMatches('de-DE', 'DE_de.utf8', true)]);
attempt('lookup', fn() => [Locale::lookup(['de-DEVA', 'de-DE-1996', 'de', 'de-de'], 'de-DE-1996-x-prv1'), Locale::lookup(['fr', 'DE-de'], 'de-DE-1996', true), Locale::lookup(['fr'], 'de', false, 'en'), Locale::lookup(['fr'], 'de'), Locale::lookup([], 'de')]);
attempt('lookup', fn() => Locale::lookup([1], 'de'));
attempt('accept', fn() => [Locale::acceptFromHttp('da;q=0.5, en-gb;q=0.8'), Locale::acceptFromHttp('zz'), Locale::acceptFromHttp('')]);
attempt('long', fn() => [Locale::getRegion($long = str_repeat('x', 300)), intl_get_error_message(), Locale::parseLocale($long), Locale::getDisplayName($long), intl_get_error_message(), Locale::acceptFromHttp($long), intl_get_error_message()]);
?>
--EXPECT--
default: [true,"de-DE","de-DE","DE"]
en: ["en","","",[],null,"en",{"language":"en"}]
zh-Hant-TW: ["zh","Hant","TW",[],null,"zh_Hant_TW",{"language":"zh","script":"Hant","region":"TW"}]
sl_Latn_IT_nedis_rozaj: ["sl","Latn","IT",["NEDIS","ROZAJ"],null,"sl_Latn_IT_NEDIS_ROZAJ",{"language":"sl","script":"Latn","region":"IT","variant0":"NEDIS","variant1":"ROZAJ"}]
de_DE@currency=DEM;collation=PHONEBOOK: ["de","","DE",[],{"collation":"PHONEBOOK","currency":"DEM"},"de_DE@collation=PHONEBOOK;currency=DEM",{"language":"de","region":"DE"}]
EN-us.utf8: ["en","","US",[],null,"en_US",{"language":"en","region":"US"}]
de-CH-x-one-two: ["de","","CH",[],{"x":"one-two"},"de_CH@x=one-two",{"language":"de","region":"CH","private0":"one","private1":"two"}]
i-klingon: ["i-klingon",null,null,[],null,"tlh",{"grandfathered":"i-klingon"}]
x-mine: ["x-mine","","",[],{"x":"mine"},"@x=mine",{"private0":"mine"}]
root: ["","","",[],null,"",[]]
de-u-co-phonebk: ["de","","",[],{"collation":"phonebook"},"de@collation=phonebook",{"language":"de"}]
display: [["Slowenisch (Lateinisch, Italien, Natisone-Dialekt)","French"],["Slowenisch","French"],["Lateinisch",""],["Italien",""],["Natisone-Dialekt",""]]
compose: ["en_Hans_CN_a_b_x_p_q","U_ZERO_ERROR"]
compose: ["zh_min_nan_v_x_p","U_ZERO_ERROR"]
compose: ["i-lux","U_ZERO_ERROR"]
compose: ValueError: Locale::composeLocale(): Argument #1 ($subtags) must contain a "language" key
compose: [false,"locale_compose: parameter array element is not a string: U_ILLEGAL_ARGUMENT_ERROR"]
compose: [false,"U_ZERO_ERROR"]
filter: [false,true,true,true]
lookup: ["de-DE-1996","de_de","en","",""]
lookup: TypeError: Locale::lookup(): Argument #2 ($locale) must only contain string values
accept: ["en_GB",false,false]
long: [null,"Locale string too long, should be no longer than 156 characters: U_ILLEGAL_ARGUMENT_ERROR",null,false,"locale_get_display_name : name too long: U_ILLEGAL_ARGUMENT_ERROR",false,"locale_accept_from_http: locale string too long: U_ILLEGAL_ARGUMENT_ERROR"]
