#pragma once

#include <span>
#include <string>
#include <string_view>

#include "parser/lexer/token.h"

namespace phorc::parser {

// PHP's message for meeting the token `text` where only one of `expected` could follow.
std::string syntax_error_message(TokenKind kind, std::string_view text, std::span<const TokenKind> expected);

}  // namespace phorc::parser
