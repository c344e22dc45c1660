--TEST--
Appending in place leaves copies and hashes right
--INI--
phorc.jit_warmup=3
phorc.jit_verify=1
--FILE--
<?php
function build($text, $n) {
    for ($copies = []; $n > 0; $n--) {
        $text .= 'abcdefghi';
        $copies[$text] = $text;
        $text .= $text[0];
        $text .= 'xy';
        $text .= $text;
        $text = substr($text, 0, 20);
    }
    return $copies;
}
function is_zero($text) { return [$text[0] === '0', $text === '', $text === "\0", (bool) $text]; }
for ($i = 0; $i < 10; $i++) { build('q', 2); is_zero('a'); }
echo json_encode([build('', 2), is_zero('0'), is_zero('00'), is_zero("\0")]);
?>
--EXPECT--
[{"abcdefghi":"abcdefghi","abcdefghiaxyabcdefghabcdefghi":"abcdefghiaxyabcdefghabcdefghi"},[true,false,false,false],[true,false,false,true],[false,false,true,true]]
