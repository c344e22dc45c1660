#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "parser/grammar/reporter.h"

namespace phorc::parser {

std::string decode_single_quoted(std::string_view text);

// Decodes the escapes of text that starts on `line`. `quote` is the delimiter, NUL in a heredoc.
std::string decode_escapes(std::string_view text, char quote, uint32_t line, Reporter& reporter);

}  // namespace phorc::parser
