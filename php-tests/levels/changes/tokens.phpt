--TEST--
The tokenizer knows the new tokens
--INI--
phorc.language=8.5
--FILE--
<?php
foreach (PhpToken::tokenize('<?php public(set) PRIVATE(SET) __PROPERTY__ |> ( void ) yield /* */ from') as $token)
    if (!$token->isIgnorable()) echo $token->id, ' ', $token->getTokenName(), ' ', $token->text, "\n";
var_dump(T_PIPE, T_READONLY, T_DOUBLE_COLON, token_name(T_BAD_CHARACTER));
?>
--EXPECT--
329 T_PUBLIC_SET public(set)
327 T_PRIVATE_SET PRIVATE(SET)
353 T_PROPERTY_C __PROPERTY__
408 T_PIPE |>
388 T_VOID_CAST ( void )
282 T_YIELD_FROM yield /* */ from
int(408)
int(330)
int(402)
string(15) "T_BAD_CHARACTER"
