--TEST--
Later tokens do not exist at an earlier level
--INI--
phorc.language=8.3
--FILE--
<?php
function attempt(callable $action): void {
    try {
        $action();
    } catch (Throwable $e) {
        echo $e::class, ': ', $e->getMessage(), "\n";
    }
}

foreach (PhpToken::tokenize('<?php public(set) __PROPERTY__ |> (void)') as $token)
    if (!$token->isIgnorable()) echo $token->id, ' ', $token->getTokenName(), "\n";
var_dump(defined('T_PIPE'), T_READONLY, T_DOUBLE_COLON, function_exists('exit'), class_exists('Deprecated'));
foreach (['class A { public $a { get => 1; } }', 'new A()->b;', '1 |> f(...);', 'class B { private(set) int $a; }'] as $code)
    attempt(fn() => eval($code));
?>
--EXPECT--
326 T_PUBLIC
40 (
262 T_STRING
41 )
262 T_STRING
124 |
62 >
40 (
262 T_STRING
41 )
bool(false)
int(327)
int(397)
bool(false)
bool(false)
ParseError: syntax error, unexpected token "{", expecting "," or ";"
ParseError: syntax error, unexpected token "->"
ParseError: syntax error, unexpected token ">"
ParseError: syntax error, unexpected token ")", expecting amp
