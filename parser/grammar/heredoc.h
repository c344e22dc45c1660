#pragma once

#include <string_view>

#include "parser/arena.h"
#include "parser/grammar/reporter.h"

namespace phorc::parser {

// Turns the parts of a heredoc or nowdoc, whose Strings still hold raw source, into a String or an
// Interpolation. That has to wait for the closing token, which sets the indentation to remove.
ast::Node* finish_heredoc(std::string_view opening, ast::Node* parts, std::string_view closing,
                          ast::Arena& arena, Reporter& reporter);

}  // namespace phorc::parser
