--TEST--
Tokens carry their names, lines and offsets, and TOKEN_PARSE turns keywords into names
--EXTENSIONS--
tokenizer
--FILE--
<?php
$code = "<?php\nA::list(\"\$a[0]\"); // c\n__halt_compiler(); data";
foreach (PhpToken::tokenize($code, TOKEN_PARSE) as $token) {
    if (!$token->isIgnorable()) echo "$token->line:$token->pos ", $token->getTokenName(), " $token\n";
}
echo token_name(token_get_all($code)[3][0]), "\n";
try {
    token_get_all("<?php\n\nif;", TOKEN_PARSE);
} catch (ParseError $error) {
    echo $error->getLine(), ': ', $error->getMessage(), "\n";
}
?>
--EXPECT--
2:6 T_STRING A
2:7 T_DOUBLE_COLON ::
2:9 T_STRING list
2:13 ( (
2:14 " "
2:15 T_VARIABLE $a
2:17 [ [
2:18 T_NUM_STRING 0
2:19 ] ]
2:20 " "
2:21 ) )
2:22 ; ;
3:29 T_HALT_COMPILER __halt_compiler
3:44 ( (
3:45 ) )
3:46 ; ;
3:47 T_INLINE_HTML  data
T_LIST
3: syntax error, unexpected token ";", expecting "("
