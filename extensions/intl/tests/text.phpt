--TEST--
Normal forms and graphemes
--EXTENSIONS--
intl
--FILE--
<?php
function show(mixed ...$values): void {
    echo json_encode($values), "\n";
}
foreach ([Normalizer::NFC, Normalizer::NFD, Normalizer::NFKC, Normalizer::NFKD, Normalizer::NFKC_CF] as $form) {
    show(Normalizer::normalize("E\u{301}\u{FB01}é", $form), normalizer_is_normalized('é', $form));
}
show(normalizer_normalize("\xE9"), Normalizer::getRawDecomposition('é'), Normalizer::getRawDecomposition('e'));

$text = "Cafe\u{301} \u{1F1EB}\u{1F1F7} CAFÉ";
show(grapheme_strlen($text), grapheme_strlen(''), grapheme_strlen("\xE9"));
show(grapheme_substr($text, 3, 3), grapheme_substr($text, -2), grapheme_substr($text, 2, -8), grapheme_substr($text, 50));
show(grapheme_strpos($text, 'é'), grapheme_strpos($text, 'e'), grapheme_stripos($text, 'é', 4), grapheme_strpos($text, 'C', -5));
show(grapheme_strrpos($text, 'C'), grapheme_strrpos($text, 'C', -5), grapheme_strripos($text, 'caf'));
show(grapheme_strstr($text, ' ', true), grapheme_stristr($text, 'FÉ'), grapheme_strstr($text, 'x'));
foreach ([GRAPHEME_EXTR_COUNT, GRAPHEME_EXTR_MAXBYTES, GRAPHEME_EXTR_MAXCHARS] as $unit) {
    show(grapheme_extract($text, 3, $unit, 2, $next), $next);
}
try {
    grapheme_strpos($text, 'a', 50);
} catch (ValueError $error) {
    echo $error->getMessage(), "\n";
}
?>
--EXPECT--
["\u00c9\ufb01\u00e9",true]
["E\u0301\ufb01e\u0301",false]
["\u00c9fi\u00e9",true]
["E\u0301fie\u0301",false]
["\u00e9fi\u00e9",true]
[false,"e\u0301",null]
[11,0,null]
["e\u0301 \ud83c\uddeb\ud83c\uddf7","F\u00c9","f",""]
[3,false,10,7]
[7,0,7]
["Cafe\u0301","fe\u0301 \ud83c\uddeb\ud83c\uddf7 CAF\u00c9",false]
["fe\u0301 ",7]
["f",3]
["fe\u0301",6]
grapheme_strpos(): Argument #3 ($offset) must be contained in argument #1 ($haystack)
