--TEST--
Converting, with substitutes for what is bad or missing
--FILE--
<?php
function show(...$values) {
    echo json_encode($values, JSON_UNESCAPED_UNICODE), "\n";
}

$samples = ['Windows-1251' => 'Да', 'EUC-JP' => 'あ丂ｱ', 'SJIS-2004' => 'か゚か', 'ISO-2022-JP' => 'a日b', 'CP50220' => 'ｶﾞ',
            'GB18030' => '中€ä𩸽', 'BIG-5' => '漢', 'UHC' => '똠', 'ISO-2022-KR' => '한a', 'HZ' => '~中', 'UTF-7' => 'a+é.',
            'UTF7-IMAP' => 'a&é', 'SJIS-Mobile#DOCOMO' => "#\u{20e3}#"];
foreach ($samples as $encoding => $text) {
    $bytes = mb_convert_encoding($text, $encoding, 'UTF-8');
    show($encoding, bin2hex($bytes), mb_convert_encoding($bytes, 'UTF-8', $encoding));
}
foreach (['none', 'long', 'entity', 0x2a] as $substitute) {
    mb_substitute_character($substitute);
    show(mb_convert_encoding("a€\xe2\x82b", 'ASCII'));
}
show(mb_get_info('illegal_chars'), mb_check_encoding("\xed\xa0\x80"), mb_check_encoding(['é' => ['ü']]));
$order = ['UTF-8', 'SJIS', 'EUC-JP', 'ISO-8859-1'];
foreach (['UTF-8', 'SJIS', 'EUC-JP'] as $encoding) {
    show(mb_detect_encoding(mb_convert_encoding('日本語のテキスト', $encoding), $order, true));
}
$value = ['a' => "\xe9", 'b' => (object) ['c' => "\xfc"]];
show(mb_convert_variables('UTF-8', 'UTF-8,ISO-8859-1', $value), $value);
$map = [0x80, 0x10ffff, 0, 0x1fffff];
show(mb_encode_numericentity('aé𩸽', $map), mb_decode_numericentity('&#233;&#x29E3D;&#65;', $map));
--EXPECT--
["Windows-1251","c4e0","Да"]
["EUC-JP","a4a28fb0a18eb1","あ丂ｱ"]
["SJIS-2004","82f582a9","か゚か"]
["ISO-2022-JP","611b2442467c1b284262","a日b"]
["CP50220","1b2442252c1b2842","ガ"]
["GB18030","d6d0a2e381308a3198349535","中€ä𩸽"]
["BIG-5","ba7e","漢"]
["UHC","8c63","똠"]
["ISO-2022-KR","1b2429430e47510f61","한a"]
["HZ","7e7e7e7b56507e7d","~中"]
["UTF-7","612b4143734136512e","a+é."]
["UTF7-IMAP","61262d26414f6b2d","a&é"]
["SJIS-Mobile#DOCOMO","f98523","#⃣#"]
["ab"]
["aU+20AC?b"]
["a&#x20AC;?b"]
["a**b"]
[8,false,true]
["UTF-8"]
["SJIS"]
["EUC-JP"]
["ISO-8859-1",{"a":"é","b":{"c":"ü"}}]
["a&#233;&#171581;","é𩸽&#65;"]
