#pragma once

#include <string_view>

#include "parser/arena.h"
#include "parser/grammar/reporter.h"
#include "parser/grammar/token_reader.h"

namespace phorc::parser {

// Turns the parts of a heredoc or nowdoc, whose Strings still hold raw source, into a String or an
// Interpolation. That has to wait for the closing token, which sets the indentation to remove.
ast::Node* finish_heredoc(const Terminal& opening, ast::Node* parts, std::string_view closing,
                          ast::Arena& arena, Reporter& reporter);

}  // namespace phorc::parser
