#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "parser/lexer/token_kinds.h"

namespace phorc::parser {

enum class TokenKind : uint8_t {
#define PHORC_TOKEN_ENUMERATOR(name, constant, text) name,
  PHORC_TOKEN_KINDS(PHORC_TOKEN_ENUMERATOR, PHORC_TOKEN_ENUMERATOR)
#undef PHORC_TOKEN_ENUMERATOR
};

inline constexpr size_t kTokenKindCount = static_cast<size_t>(TokenKind::Dollar) + 1;

struct Token {
  TokenKind kind = TokenKind::End;
  uint32_t line = 0;      // where it starts
  std::string_view text;  // exactly as written
};

struct TokenInfo {
  std::string_view constant;     // "T_ECHO"; empty for a single character
  std::string_view description;  // the spelling when `is_fixed`, else a noun
  bool is_fixed = false;
};

const TokenInfo& token_info(TokenKind kind);

// The kind that `character` is by itself, or BadCharacter.
TokenKind punctuation_kind(char character);

// Whether the language level has the kind. The others are not numbered.
bool token_exists(TokenKind kind);

// The number that the tokenizer extension gives the kind: its constant's value or its character.
int token_id(TokenKind kind);

}  // namespace phorc::parser
