<?php

// Numbered in the order of parser/lexer/token_kinds.h. Those from the first that a later level adds depend on the level.
const T_LNUMBER = 260;
const T_DNUMBER = 261;
const T_STRING = 262;
const T_NAME_FULLY_QUALIFIED = 263;
const T_NAME_RELATIVE = 264;
const T_NAME_QUALIFIED = 265;
const T_VARIABLE = 266;
const T_INLINE_HTML = 267;
const T_ENCAPSED_AND_WHITESPACE = 268;
const T_CONSTANT_ENCAPSED_STRING = 269;
const T_STRING_VARNAME = 270;
const T_NUM_STRING = 271;
const T_INCLUDE = 272;
const T_INCLUDE_ONCE = 273;
const T_EVAL = 274;
const T_REQUIRE = 275;
const T_REQUIRE_ONCE = 276;
const T_LOGICAL_OR = 277;
const T_LOGICAL_XOR = 278;
const T_LOGICAL_AND = 279;
const T_PRINT = 280;
const T_YIELD = 281;
const T_YIELD_FROM = 282;
const T_INSTANCEOF = 283;
const T_NEW = 284;
const T_CLONE = 285;
const T_EXIT = 286;
const T_IF = 287;
const T_ELSEIF = 288;
const T_ELSE = 289;
const T_ENDIF = 290;
const T_ECHO = 291;
const T_DO = 292;
const T_WHILE = 293;
const T_ENDWHILE = 294;
const T_FOR = 295;
const T_ENDFOR = 296;
const T_FOREACH = 297;
const T_ENDFOREACH = 298;
const T_DECLARE = 299;
const T_ENDDECLARE = 300;
const T_AS = 301;
const T_SWITCH = 302;
const T_ENDSWITCH = 303;
const T_CASE = 304;
const T_DEFAULT = 305;
const T_MATCH = 306;
const T_BREAK = 307;
const T_CONTINUE = 308;
const T_GOTO = 309;
const T_FUNCTION = 310;
const T_FN = 311;
const T_CONST = 312;
const T_RETURN = 313;
const T_TRY = 314;
const T_CATCH = 315;
const T_FINALLY = 316;
const T_THROW = 317;
const T_USE = 318;
const T_INSTEADOF = 319;
const T_GLOBAL = 320;
const T_STATIC = 321;
const T_ABSTRACT = 322;
const T_FINAL = 323;
const T_PRIVATE = 324;
const T_PROTECTED = 325;
const T_PUBLIC = 326;
/** @since 8.4 */
const T_PRIVATE_SET = UNKNOWN;
/** @since 8.4 */
const T_PROTECTED_SET = UNKNOWN;
/** @since 8.4 */
const T_PUBLIC_SET = UNKNOWN;
const T_READONLY = UNKNOWN;
const T_VAR = UNKNOWN;
const T_UNSET = UNKNOWN;
const T_ISSET = UNKNOWN;
const T_EMPTY = UNKNOWN;
const T_HALT_COMPILER = UNKNOWN;
const T_CLASS = UNKNOWN;
const T_TRAIT = UNKNOWN;
const T_INTERFACE = UNKNOWN;
const T_ENUM = UNKNOWN;
const T_EXTENDS = UNKNOWN;
const T_IMPLEMENTS = UNKNOWN;
const T_NAMESPACE = UNKNOWN;
const T_LIST = UNKNOWN;
const T_ARRAY = UNKNOWN;
const T_CALLABLE = UNKNOWN;
const T_LINE = UNKNOWN;
const T_FILE = UNKNOWN;
const T_DIR = UNKNOWN;
const T_CLASS_C = UNKNOWN;
const T_TRAIT_C = UNKNOWN;
const T_METHOD_C = UNKNOWN;
const T_FUNC_C = UNKNOWN;
/** @since 8.4 */
const T_PROPERTY_C = UNKNOWN;
const T_NS_C = UNKNOWN;
const T_ATTRIBUTE = UNKNOWN;
const T_PLUS_EQUAL = UNKNOWN;
const T_MINUS_EQUAL = UNKNOWN;
const T_MUL_EQUAL = UNKNOWN;
const T_DIV_EQUAL = UNKNOWN;
const T_CONCAT_EQUAL = UNKNOWN;
const T_MOD_EQUAL = UNKNOWN;
const T_AND_EQUAL = UNKNOWN;
const T_OR_EQUAL = UNKNOWN;
const T_XOR_EQUAL = UNKNOWN;
const T_SL_EQUAL = UNKNOWN;
const T_SR_EQUAL = UNKNOWN;
const T_COALESCE_EQUAL = UNKNOWN;
const T_BOOLEAN_OR = UNKNOWN;
const T_BOOLEAN_AND = UNKNOWN;
const T_IS_EQUAL = UNKNOWN;
const T_IS_NOT_EQUAL = UNKNOWN;
const T_IS_IDENTICAL = UNKNOWN;
const T_IS_NOT_IDENTICAL = UNKNOWN;
const T_IS_SMALLER_OR_EQUAL = UNKNOWN;
const T_IS_GREATER_OR_EQUAL = UNKNOWN;
const T_SPACESHIP = UNKNOWN;
const T_SL = UNKNOWN;
const T_SR = UNKNOWN;
const T_INC = UNKNOWN;
const T_DEC = UNKNOWN;
const T_INT_CAST = UNKNOWN;
const T_DOUBLE_CAST = UNKNOWN;
const T_STRING_CAST = UNKNOWN;
const T_ARRAY_CAST = UNKNOWN;
const T_OBJECT_CAST = UNKNOWN;
const T_BOOL_CAST = UNKNOWN;
const T_UNSET_CAST = UNKNOWN;
/** @since 8.5 */
const T_VOID_CAST = UNKNOWN;
const T_OBJECT_OPERATOR = UNKNOWN;
const T_NULLSAFE_OBJECT_OPERATOR = UNKNOWN;
const T_DOUBLE_ARROW = UNKNOWN;
const T_COMMENT = UNKNOWN;
const T_DOC_COMMENT = UNKNOWN;
const T_OPEN_TAG = UNKNOWN;
const T_OPEN_TAG_WITH_ECHO = UNKNOWN;
const T_CLOSE_TAG = UNKNOWN;
const T_WHITESPACE = UNKNOWN;
const T_START_HEREDOC = UNKNOWN;
const T_END_HEREDOC = UNKNOWN;
const T_DOLLAR_OPEN_CURLY_BRACES = UNKNOWN;
const T_CURLY_OPEN = UNKNOWN;
const T_PAAMAYIM_NEKUDOTAYIM = UNKNOWN;
const T_NS_SEPARATOR = UNKNOWN;
const T_ELLIPSIS = UNKNOWN;
const T_COALESCE = UNKNOWN;
const T_POW = UNKNOWN;
const T_POW_EQUAL = UNKNOWN;
/** @since 8.5 */
const T_PIPE = UNKNOWN;
const T_AMPERSAND_FOLLOWED_BY_VAR_OR_VARARG = UNKNOWN;
const T_AMPERSAND_NOT_FOLLOWED_BY_VAR_OR_VARARG = UNKNOWN;
const T_BAD_CHARACTER = UNKNOWN;
const T_DOUBLE_COLON = UNKNOWN;

const TOKEN_PARSE = 1;

function token_get_all(string $code, int $flags = 0): array {}

function token_name(int $id): string {}

class PhpToken implements Stringable
{
    public int $id;
    public string $text;
    public int $line;
    public int $pos;

    public static function tokenize(string $code, int $flags = 0): array {}

    final public function __construct(int $id, string $text, int $line = -1, int $pos = -1) {}

    public function is($kind): bool {}

    public function isIgnorable(): bool {}

    public function getTokenName(): ?string {}

    public function __toString(): string {}
}
