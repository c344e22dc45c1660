// The token constants whose numbers depend on the language level.
#include "extensions/tokenizer/tokenizer.stub.h"
#include "parser/lexer/token.h"

namespace phorc::ext {
namespace {

Value id_of(StringView constant) {
  auto kind = parser::TokenKind::Integer;
  while (parser::token_info(kind).constant != constant) kind = parser::TokenKind(int(kind) + 1);
  return parser::token_id(kind);
}

}  // namespace

#define ID(name)            \
  Value constant_##name() { \
    return id_of(#name);    \
  }
// clang-format off
ID(T_READONLY) ID(T_VAR) ID(T_UNSET) ID(T_ISSET) ID(T_EMPTY) ID(T_HALT_COMPILER) ID(T_CLASS) ID(T_TRAIT)
ID(T_INTERFACE) ID(T_ENUM) ID(T_EXTENDS) ID(T_IMPLEMENTS) ID(T_NAMESPACE) ID(T_LIST) ID(T_ARRAY)
ID(T_CALLABLE) ID(T_LINE) ID(T_FILE) ID(T_DIR) ID(T_CLASS_C) ID(T_TRAIT_C) ID(T_METHOD_C) ID(T_FUNC_C)
ID(T_NS_C) ID(T_ATTRIBUTE) ID(T_PLUS_EQUAL) ID(T_MINUS_EQUAL) ID(T_MUL_EQUAL) ID(T_DIV_EQUAL)
ID(T_CONCAT_EQUAL) ID(T_MOD_EQUAL) ID(T_AND_EQUAL) ID(T_OR_EQUAL) ID(T_XOR_EQUAL) ID(T_SL_EQUAL)
ID(T_SR_EQUAL) ID(T_COALESCE_EQUAL) ID(T_BOOLEAN_OR) ID(T_BOOLEAN_AND) ID(T_IS_EQUAL) ID(T_IS_NOT_EQUAL)
ID(T_IS_IDENTICAL) ID(T_IS_NOT_IDENTICAL) ID(T_IS_SMALLER_OR_EQUAL) ID(T_IS_GREATER_OR_EQUAL)
ID(T_SPACESHIP) ID(T_SL) ID(T_SR) ID(T_INC) ID(T_DEC) ID(T_INT_CAST) ID(T_DOUBLE_CAST) ID(T_STRING_CAST)
ID(T_ARRAY_CAST) ID(T_OBJECT_CAST) ID(T_BOOL_CAST) ID(T_UNSET_CAST) ID(T_OBJECT_OPERATOR)
ID(T_NULLSAFE_OBJECT_OPERATOR) ID(T_DOUBLE_ARROW) ID(T_COMMENT) ID(T_DOC_COMMENT) ID(T_OPEN_TAG)
ID(T_OPEN_TAG_WITH_ECHO) ID(T_CLOSE_TAG) ID(T_WHITESPACE) ID(T_START_HEREDOC) ID(T_END_HEREDOC)
ID(T_DOLLAR_OPEN_CURLY_BRACES) ID(T_CURLY_OPEN) ID(T_NS_SEPARATOR) ID(T_ELLIPSIS) ID(T_COALESCE) ID(T_POW)
ID(T_POW_EQUAL) ID(T_AMPERSAND_FOLLOWED_BY_VAR_OR_VARARG) ID(T_AMPERSAND_NOT_FOLLOWED_BY_VAR_OR_VARARG)
ID(T_BAD_CHARACTER) ID(T_DOUBLE_COLON) ID(T_PRIVATE_SET) ID(T_PROTECTED_SET) ID(T_PUBLIC_SET)
ID(T_PROPERTY_C) ID(T_VOID_CAST) ID(T_PIPE)
// clang-format on
#undef ID

                                                                                    Value
    constant_T_PAAMAYIM_NEKUDOTAYIM() {
  return constant_T_DOUBLE_COLON();
}

}  // namespace phorc::ext
