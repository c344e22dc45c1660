#include "parser/lexer/token.h"

#include <array>
#include <utility>

#include "parser/language_level.h"

namespace phorc::parser {

const TokenInfo& token_info(TokenKind kind) {
#define PHORC_FIXED_TOKEN(name, constant, text) TokenInfo{constant, text, true},
#define PHORC_VARIED_TOKEN(name, constant, text) TokenInfo{constant, text, false},
  static constexpr std::array kInfo = {PHORC_TOKEN_KINDS(PHORC_FIXED_TOKEN, PHORC_VARIED_TOKEN)};
#undef PHORC_FIXED_TOKEN
#undef PHORC_VARIED_TOKEN
  static_assert(kInfo.size() == kTokenKindCount);
  return kInfo[std::to_underlying(kind)];
}

TokenKind punctuation_kind(char character) {
  for (size_t index = 0; index < kTokenKindCount; ++index) {
    const auto kind = static_cast<TokenKind>(index);
    const TokenInfo& info = token_info(kind);
    if (info.is_fixed && info.description == std::string_view(&character, 1)) return kind;
  }
  return TokenKind::BadCharacter;
}

bool token_exists(TokenKind kind) {
  using enum TokenKind;
  if (kind == VoidCast || kind == PipeArrow) return since_85();
  return since_84() || (kind != MagicProperty && (kind < PrivateSet || kind > PublicSet));
}

int token_id(TokenKind kind) {
  constexpr int kFirstConstant = 260;
  if (kind == TokenKind::End) return 0;
  const TokenInfo& info = token_info(kind);
  if (info.constant.empty()) return info.description.front();
  int id = kFirstConstant + std::to_underlying(kind) - std::to_underlying(TokenKind::Integer);
  using enum TokenKind;
  for (TokenKind later : {PrivateSet, ProtectedSet, PublicSet, MagicProperty, VoidCast, PipeArrow})
    id -= later < kind && !token_exists(later) ? 1 : 0;
  return id;
}

}  // namespace phorc::parser
