#pragma once

// Every kind of token, with its constant in the tokenizer extension (none for a single character).
// A FIXED token comes with its spelling, a VARIED one with what a syntax error calls it.
// The order shows: it numbers the constants, and a syntax error lists the expected tokens in it.
// clang-format off
#define PHORC_TOKEN_KINDS(FIXED, VARIED) \
  VARIED(End, "", "end of file") \
  FIXED(Assign, "", "=") \
  FIXED(Question, "", "?") \
  FIXED(Colon, "", ":") \
  FIXED(Pipe, "", "|") \
  FIXED(Caret, "", "^") \
  FIXED(Less, "", "<") \
  FIXED(Greater, "", ">") \
  FIXED(Dot, "", ".") \
  FIXED(Plus, "", "+") \
  FIXED(Minus, "", "-") \
  FIXED(Star, "", "*") \
  FIXED(Slash, "", "/") \
  FIXED(Percent, "", "%") \
  FIXED(Bang, "", "!") \
  FIXED(Tilde, "", "~") \
  FIXED(At, "", "@") \
  VARIED(Integer, "T_LNUMBER", "integer") \
  VARIED(Float, "T_DNUMBER", "floating-point number") \
  VARIED(Identifier, "T_STRING", "identifier") \
  VARIED(FullyQualifiedName, "T_NAME_FULLY_QUALIFIED", "fully qualified name") \
  VARIED(RelativeName, "T_NAME_RELATIVE", "namespace-relative name") \
  VARIED(QualifiedName, "T_NAME_QUALIFIED", "namespaced name") \
  VARIED(Variable, "T_VARIABLE", "variable") \
  VARIED(InlineHtml, "T_INLINE_HTML", "T_INLINE_HTML") \
  VARIED(StringContent, "T_ENCAPSED_AND_WHITESPACE", "string content") \
  VARIED(QuotedString, "T_CONSTANT_ENCAPSED_STRING", "quoted string") \
  VARIED(VariableName, "T_STRING_VARNAME", "variable name") \
  VARIED(OffsetNumber, "T_NUM_STRING", "number") \
  FIXED(Include, "T_INCLUDE", "include") \
  FIXED(IncludeOnce, "T_INCLUDE_ONCE", "include_once") \
  FIXED(Eval, "T_EVAL", "eval") \
  FIXED(Require, "T_REQUIRE", "require") \
  FIXED(RequireOnce, "T_REQUIRE_ONCE", "require_once") \
  FIXED(Or, "T_LOGICAL_OR", "or") \
  FIXED(Xor, "T_LOGICAL_XOR", "xor") \
  FIXED(And, "T_LOGICAL_AND", "and") \
  FIXED(Print, "T_PRINT", "print") \
  FIXED(Yield, "T_YIELD", "yield") \
  FIXED(YieldFrom, "T_YIELD_FROM", "yield from") \
  FIXED(Instanceof, "T_INSTANCEOF", "instanceof") \
  FIXED(New, "T_NEW", "new") \
  FIXED(Clone, "T_CLONE", "clone") \
  FIXED(Exit, "T_EXIT", "exit") \
  FIXED(If, "T_IF", "if") \
  FIXED(Elseif, "T_ELSEIF", "elseif") \
  FIXED(Else, "T_ELSE", "else") \
  FIXED(Endif, "T_ENDIF", "endif") \
  FIXED(Echo, "T_ECHO", "echo") \
  FIXED(Do, "T_DO", "do") \
  FIXED(While, "T_WHILE", "while") \
  FIXED(Endwhile, "T_ENDWHILE", "endwhile") \
  FIXED(For, "T_FOR", "for") \
  FIXED(Endfor, "T_ENDFOR", "endfor") \
  FIXED(Foreach, "T_FOREACH", "foreach") \
  FIXED(Endforeach, "T_ENDFOREACH", "endforeach") \
  FIXED(Declare, "T_DECLARE", "declare") \
  FIXED(Enddeclare, "T_ENDDECLARE", "enddeclare") \
  FIXED(As, "T_AS", "as") \
  FIXED(Switch, "T_SWITCH", "switch") \
  FIXED(Endswitch, "T_ENDSWITCH", "endswitch") \
  FIXED(Case, "T_CASE", "case") \
  FIXED(Default, "T_DEFAULT", "default") \
  FIXED(Match, "T_MATCH", "match") \
  FIXED(Break, "T_BREAK", "break") \
  FIXED(Continue, "T_CONTINUE", "continue") \
  FIXED(Goto, "T_GOTO", "goto") \
  FIXED(Function, "T_FUNCTION", "function") \
  FIXED(Fn, "T_FN", "fn") \
  FIXED(Const, "T_CONST", "const") \
  FIXED(Return, "T_RETURN", "return") \
  FIXED(Try, "T_TRY", "try") \
  FIXED(Catch, "T_CATCH", "catch") \
  FIXED(Finally, "T_FINALLY", "finally") \
  FIXED(Throw, "T_THROW", "throw") \
  FIXED(Use, "T_USE", "use") \
  FIXED(Insteadof, "T_INSTEADOF", "insteadof") \
  FIXED(Global, "T_GLOBAL", "global") \
  FIXED(Static, "T_STATIC", "static") \
  FIXED(Abstract, "T_ABSTRACT", "abstract") \
  FIXED(Final, "T_FINAL", "final") \
  FIXED(Private, "T_PRIVATE", "private") \
  FIXED(Protected, "T_PROTECTED", "protected") \
  FIXED(Public, "T_PUBLIC", "public") \
  FIXED(PrivateSet, "T_PRIVATE_SET", "private(set)") \
  FIXED(ProtectedSet, "T_PROTECTED_SET", "protected(set)") \
  FIXED(PublicSet, "T_PUBLIC_SET", "public(set)") \
  FIXED(Readonly, "T_READONLY", "readonly") \
  FIXED(Var, "T_VAR", "var") \
  FIXED(Unset, "T_UNSET", "unset") \
  FIXED(Isset, "T_ISSET", "isset") \
  FIXED(Empty, "T_EMPTY", "empty") \
  FIXED(HaltCompiler, "T_HALT_COMPILER", "__halt_compiler") \
  FIXED(Class, "T_CLASS", "class") \
  FIXED(Trait, "T_TRAIT", "trait") \
  FIXED(Interface, "T_INTERFACE", "interface") \
  FIXED(Enum, "T_ENUM", "enum") \
  FIXED(Extends, "T_EXTENDS", "extends") \
  FIXED(Implements, "T_IMPLEMENTS", "implements") \
  FIXED(Namespace, "T_NAMESPACE", "namespace") \
  FIXED(List, "T_LIST", "list") \
  FIXED(Array, "T_ARRAY", "array") \
  FIXED(Callable, "T_CALLABLE", "callable") \
  FIXED(MagicLine, "T_LINE", "__LINE__") \
  FIXED(MagicFile, "T_FILE", "__FILE__") \
  FIXED(MagicDir, "T_DIR", "__DIR__") \
  FIXED(MagicClass, "T_CLASS_C", "__CLASS__") \
  FIXED(MagicTrait, "T_TRAIT_C", "__TRAIT__") \
  FIXED(MagicMethod, "T_METHOD_C", "__METHOD__") \
  FIXED(MagicFunction, "T_FUNC_C", "__FUNCTION__") \
  FIXED(MagicProperty, "T_PROPERTY_C", "__PROPERTY__") \
  FIXED(MagicNamespace, "T_NS_C", "__NAMESPACE__") \
  FIXED(OpenAttribute, "T_ATTRIBUTE", "#[") \
  FIXED(PlusAssign, "T_PLUS_EQUAL", "+=") \
  FIXED(MinusAssign, "T_MINUS_EQUAL", "-=") \
  FIXED(StarAssign, "T_MUL_EQUAL", "*=") \
  FIXED(SlashAssign, "T_DIV_EQUAL", "/=") \
  FIXED(DotAssign, "T_CONCAT_EQUAL", ".=") \
  FIXED(PercentAssign, "T_MOD_EQUAL", "%=") \
  FIXED(AmpersandAssign, "T_AND_EQUAL", "&=") \
  FIXED(PipeAssign, "T_OR_EQUAL", "|=") \
  FIXED(CaretAssign, "T_XOR_EQUAL", "^=") \
  FIXED(ShiftLeftAssign, "T_SL_EQUAL", "<<=") \
  FIXED(ShiftRightAssign, "T_SR_EQUAL", ">>=") \
  FIXED(CoalesceAssign, "T_COALESCE_EQUAL", "?\?=") \
  FIXED(BooleanOr, "T_BOOLEAN_OR", "||") \
  FIXED(BooleanAnd, "T_BOOLEAN_AND", "&&") \
  FIXED(Equal, "T_IS_EQUAL", "==") \
  FIXED(NotEqual, "T_IS_NOT_EQUAL", "!=") \
  FIXED(Identical, "T_IS_IDENTICAL", "===") \
  FIXED(NotIdentical, "T_IS_NOT_IDENTICAL", "!==") \
  FIXED(LessOrEqual, "T_IS_SMALLER_OR_EQUAL", "<=") \
  FIXED(GreaterOrEqual, "T_IS_GREATER_OR_EQUAL", ">=") \
  FIXED(Spaceship, "T_SPACESHIP", "<=>") \
  FIXED(ShiftLeft, "T_SL", "<<") \
  FIXED(ShiftRight, "T_SR", ">>") \
  FIXED(Increment, "T_INC", "++") \
  FIXED(Decrement, "T_DEC", "--") \
  FIXED(IntCast, "T_INT_CAST", "(int)") \
  FIXED(FloatCast, "T_DOUBLE_CAST", "(double)") \
  FIXED(StringCast, "T_STRING_CAST", "(string)") \
  FIXED(ArrayCast, "T_ARRAY_CAST", "(array)") \
  FIXED(ObjectCast, "T_OBJECT_CAST", "(object)") \
  FIXED(BoolCast, "T_BOOL_CAST", "(bool)") \
  FIXED(UnsetCast, "T_UNSET_CAST", "(unset)") \
  FIXED(VoidCast, "T_VOID_CAST", "(void)") \
  FIXED(Arrow, "T_OBJECT_OPERATOR", "->") \
  FIXED(NullsafeArrow, "T_NULLSAFE_OBJECT_OPERATOR", "?->") \
  FIXED(DoubleArrow, "T_DOUBLE_ARROW", "=>") \
  VARIED(Comment, "T_COMMENT", "comment") \
  VARIED(DocComment, "T_DOC_COMMENT", "doc comment") \
  VARIED(OpenTag, "T_OPEN_TAG", "open tag") \
  FIXED(OpenTagWithEcho, "T_OPEN_TAG_WITH_ECHO", "<?=") \
  FIXED(CloseTag, "T_CLOSE_TAG", "?>") \
  VARIED(Whitespace, "T_WHITESPACE", "whitespace") \
  VARIED(HeredocStart, "T_START_HEREDOC", "heredoc start") \
  VARIED(HeredocEnd, "T_END_HEREDOC", "heredoc end") \
  FIXED(DollarBrace, "T_DOLLAR_OPEN_CURLY_BRACES", "${") \
  FIXED(BraceDollar, "T_CURLY_OPEN", "{$") \
  FIXED(DoubleColon, "T_DOUBLE_COLON", "::") \
  FIXED(Backslash, "T_NS_SEPARATOR", "\\") \
  FIXED(Ellipsis, "T_ELLIPSIS", "...") \
  FIXED(Coalesce, "T_COALESCE", "??") \
  FIXED(Power, "T_POW", "**") \
  FIXED(PowerAssign, "T_POW_EQUAL", "**=") \
  FIXED(PipeArrow, "T_PIPE", "|>") \
  FIXED(AmpersandBeforeVariable, "T_AMPERSAND_FOLLOWED_BY_VAR_OR_VARARG", "&") \
  FIXED(Ampersand, "T_AMPERSAND_NOT_FOLLOWED_BY_VAR_OR_VARARG", "&") \
  VARIED(BadCharacter, "T_BAD_CHARACTER", "invalid character") \
  FIXED(Comma, "", ",") \
  FIXED(CloseBracket, "", "]") \
  FIXED(OpenParen, "", "(") \
  FIXED(CloseParen, "", ")") \
  FIXED(Semicolon, "", ";") \
  FIXED(OpenBrace, "", "{") \
  FIXED(CloseBrace, "", "}") \
  FIXED(OpenBracket, "", "[") \
  FIXED(Backtick, "", "`") \
  FIXED(DoubleQuote, "", "\"") \
  FIXED(Dollar, "", "$")
// clang-format on
