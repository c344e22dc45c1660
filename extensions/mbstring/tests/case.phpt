--TEST--
Full and simple case mappings, and the widths of kana
--FILE--
<?php
function show(...$values) {
    echo json_encode($values, JSON_UNESCAPED_UNICODE), "\n";
}

foreach (range(MB_CASE_UPPER, MB_CASE_FOLD_SIMPLE) as $mode) show(mb_convert_case("straße ǆ o'neil İ ﬁn 𐐨", $mode));
show(bin2hex(mb_strtoupper('i', 'ISO-8859-9')), mb_strtolower("A\xffB"));
show(mb_convert_kana('ｶﾞｲﾄﾞ ABC'), mb_convert_kana('ガイド　ＡＢＣ', 'kas'), mb_convert_kana('ﾊﾟﾝ', 'HV'));
--EXPECT--
["STRASSE Ǆ O'NEIL İ FIN 𐐀"]
["straße ǆ o'neil i̇ ﬁn 𐐨"]
["Straße ǅ O'neil İ Fin 𐐀"]
["strasse ǆ o'neil i̇ fin 𐐨"]
["STRAßE Ǆ O'NEIL İ ﬁN 𐐀"]
["straße ǆ o'neil i ﬁn 𐐨"]
["Straße ǅ O'neil İ ﬁn 𐐀"]
["straße ǆ o'neil İ ﬁn 𐐨"]
["dd","a?b"]
["ガイド ABC","ｶﾞｲﾄﾞ ABC","ぱん"]
