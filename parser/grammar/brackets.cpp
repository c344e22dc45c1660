#include "parser/grammar/brackets.h"

#include <string>

namespace phorc::parser {

namespace {

std::string in_quotes(char bracket) {
  return {'\'', bracket, '\''};
}

}  // namespace

void Brackets::close(char opening, char closing, uint32_t line, Reporter& reporter) {
  if (open_.empty()) {
    reporter.fail("Unmatched " + in_quotes(closing), line);
  } else if (open_.back().bracket != opening) {
    reporter.fail(describe_unclosed(line) + " does not match " + in_quotes(closing), line);
  } else {
    open_.pop_back();
  }
}

void Brackets::finish(uint32_t line, Reporter& reporter) const {
  if (!open_.empty()) reporter.fail(describe_unclosed(line), line);
}

std::string Brackets::describe_unclosed(uint32_t line) const {
  const Opening& opening = open_.back();
  std::string message = "Unclosed " + in_quotes(opening.bracket);
  if (opening.line != line) message += " on line " + std::to_string(opening.line);
  return message;
}

}  // namespace phorc::parser
