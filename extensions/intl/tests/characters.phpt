--TEST--
IntlChar
--EXTENSIONS--
intl
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
$methods = array_filter((new ReflectionClass(IntlChar::class))->getMethods(),
    fn($method) => $method->getNumberOfRequiredParameters() === 1 && str_contains($method->getParameters()[0]->getType(), '|'));
foreach ($methods as $method) attempt($method->name, fn() => array_map(IntlChar::{$method->name}(...), ['é', 0x41, '7', '(', ' ', 0x2121]));
foreach (['', 'ab', "\xE9", -1, 0x110000] as $wrong) attempt('wrong', fn() => [IntlChar::ord($wrong), intl_get_error_message()]);
attempt('names', fn() => [IntlChar::charFromName('SNOWMAN'), IntlChar::charFromName('NO SUCH'), IntlChar::forDigit(11, 16), IntlChar::getUnicodeVersion()]);
attempt('properties', fn() => [$block = IntlChar::getPropertyEnum('Block'), IntlChar::getPropertyName($block), IntlChar::getPropertyName(-5), IntlChar::getPropertyValueName($block, IntlChar::getIntPropertyValue('λ', $block)),
    IntlChar::getPropertyValueEnum($block, 'greek'), IntlChar::getIntPropertyMinValue($block), IntlChar::getIntPropertyMaxValue($block), IntlChar::hasBinaryProperty('-', IntlChar::PROPERTY_DASH)]);
attempt('names', fn() => IntlChar::enumCharNames('a', 'c', fn($code, $kind, $name) => print "$code $name\n"));
IntlChar::enumCharTypes(fn($start, $end, $category) => $start < 36 && print "$start $end $category\n");
?>
--EXPECT--
charAge: [[1,1,0,0],[1,1,0,0],[1,1,0,0],[1,1,0,0],[1,1,0,0],[1,1,0,0]]
charDigitValue: [-1,-1,7,-1,-1,-1]
charDirection: [0,0,2,10,9,10]
charMirror: ["é",65,"7",")"," ",8481]
charName: ["LATIN SMALL LETTER E WITH ACUTE","LATIN CAPITAL LETTER A","DIGIT SEVEN","LEFT PARENTHESIS","SPACE","TELEPHONE SIGN"]
charType: [2,1,9,20,12,27]
chr: ["é","A","7","("," ","℡"]
digit: [false,false,7,false,false,false]
foldCase: ["é",97,"7","("," ",8481]
getBidiPairedBracket: ["é",65,"7",")"," ",8481]
getBlockCode: [2,1,1,1,1,44]
getCombiningClass: [0,0,0,0,0,0]
getFC_NFKC_Closure: ["","","","","","tel"]
getNumericValue: [-123456789.0,-123456789.0,7.0,-123456789.0,-123456789.0,-123456789.0]
isalnum: [true,true,true,false,false,false]
isalpha: [true,true,false,false,false,false]
isbase: [true,true,true,false,false,false]
isblank: [false,false,false,false,true,false]
iscntrl: [false,false,false,false,false,false]
isdefined: [true,true,true,true,true,true]
isdigit: [false,false,true,false,false,false]
isgraph: [true,true,true,true,false,true]
isIDIgnorable: [false,false,false,false,false,false]
isIDPart: [true,true,true,false,false,false]
isIDStart: [true,true,false,false,false,false]
isISOControl: [false,false,false,false,false,false]
isJavaIDPart: [true,true,true,false,false,false]
isJavaIDStart: [true,true,false,false,false,false]
isJavaSpaceChar: [false,false,false,false,true,false]
islower: [true,false,false,false,false,false]
isMirrored: [false,false,false,true,false,false]
isprint: [true,true,true,true,true,true]
ispunct: [false,false,false,true,false,false]
isspace: [false,false,false,false,true,false]
istitle: [false,false,false,false,false,false]
isUAlphabetic: [true,true,false,false,false,false]
isULowercase: [true,false,false,false,false,false]
isupper: [false,true,false,false,false,false]
isUUppercase: [false,true,false,false,false,false]
isUWhiteSpace: [false,false,false,false,true,false]
isWhitespace: [false,false,false,false,true,false]
isxdigit: [false,true,true,false,false,false]
ord: [233,65,55,40,32,8481]
tolower: ["é",97,"7","("," ",8481]
totitle: ["É",65,"7","("," ",8481]
toupper: ["É",65,"7","("," ",8481]
wrong: [null,"Passing a UTF-8 character for codepoint requires a string which is exactly one UTF-8 codepoint long.: U_ILLEGAL_ARGUMENT_ERROR"]
wrong: [null,"Passing a UTF-8 character for codepoint requires a string which is exactly one UTF-8 codepoint long.: U_ILLEGAL_ARGUMENT_ERROR"]
wrong: [null,"Codepoint out of range: U_ILLEGAL_ARGUMENT_ERROR"]
wrong: [null,"Codepoint out of range: U_ILLEGAL_ARGUMENT_ERROR"]
wrong: [null,"Codepoint out of range: U_ILLEGAL_ARGUMENT_ERROR"]
names: [9731,null,98,[15,0,0,0]]
properties: [4097,"Block",false,"Greek_And_Coptic",8,0,327,true]
97 LATIN SMALL LETTER A
98 LATIN SMALL LETTER B
names: null
0 32 15
32 33 12
33 36 23
