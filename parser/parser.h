#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "parser/arena.h"
#include "parser/ast.h"
#include "parser/diagnostic.h"
#include "parser/options.h"

namespace phorc::parser {

// Source that keeps more constructs open than this is refused with a ParseError. A left-associative
// chain such as `a . b . c` keeps none open, so its tree can be as deep as the chain is long.
inline constexpr size_t kMaxNesting = 200'000;

// Longer source is refused with a ParseError.
inline constexpr size_t kMaxSourceSize = size_t{1} << 31;

struct ParseResult {
  ast::Arena arena;
  ast::Node* root = nullptr;  // a Block; null when there is an error
  std::optional<Diagnostic> error;
  std::vector<Diagnostic> warnings;  // to be reported in order, before the error

  // The offsets of keywords that serve as names, as in `A::list()`, which TOKEN_PARSE relabels.
  std::vector<size_t> keywords_as_identifiers;
};

// The result does not refer to `source`.
ParseResult parse(std::string_view source, const Options& options = {});

}  // namespace phorc::parser
