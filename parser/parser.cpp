#include "parser/parser.h"

#include <utility>

#include "parser/grammar/automaton.h"

namespace phorc::parser {

ParseResult parse(std::string_view source, const Options& options) {
  ParseResult result;
  Reporter reporter;
  if (source.size() > kMaxSourceSize) {
    reporter.fail("Source is larger than the limit of 2 GiB", 1);
  } else {
    TokenReader tokens(source, options, result.arena, reporter);
    Builder builder(tokens, reporter, result);
    run_automaton(tokens, builder, reporter);
  }
  if (reporter.failed()) result.root = nullptr;
  result.error = std::move(reporter.error);
  result.warnings = std::move(reporter.warnings);
  return result;
}

}  // namespace phorc::parser
