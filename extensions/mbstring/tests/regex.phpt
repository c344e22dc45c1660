--TEST--
Matching, replacing, splitting and stepping
--FILE--
<?php
function show(...$values) {
    echo json_encode($values, JSON_UNESCAPED_UNICODE), "\n";
}

show(mb_ereg('(?<word>\w+) (?<rest>x)?', 'héllo wörld', $groups), $groups);
show(mb_eregi_replace('(É)(l+)', '\2\1\9', 'héllo'), mb_ereg_replace('(?<v>[éö])', '[\k<v>]', 'héllo wörld'));
show(mb_ereg_replace_callback('\w+', fn($match) => mb_strtoupper($match[0]), 'héllo wörld'));
show(mb_split('[、。]', 'あ、い。う、え', 3), mb_ereg_match('h.l', 'héllo'), mb_ereg_replace('a', 'b', "\xff"));
mb_ereg_search_init('é1ö22', '\d+');
while ($position = mb_ereg_search_pos()) show($position, mb_ereg_search_getregs());
mb_regex_encoding('SJIS');
show(bin2hex(mb_ereg_replace('\\\\', '/', "\x83\x5c\x5c")), mb_regex_set_options('ix'), mb_regex_set_options());
mb_ereg('(', 'a');
--EXPECTF--
[true,{"0":"héllo ","1":"héllo","2":false,"rest":false,"word":"héllo"}]
["hllé\\9o","h[é]llo w[ö]rld"]
["HÉLLO WÖRLD"]
[["あ","い","う、え"],true,null]
[[2,1],["1"]]
[[5,2],["22"]]
["835c2f","pr","ixr"]

Warning: mb_ereg(): mbregex compile err: end pattern with unmatched parenthesis in %s on line %d
