#pragma once

#include <cstdint>
#include <vector>

#include "parser/grammar/reporter.h"

namespace phorc::parser {

// Pairs brackets ahead of the grammar, which could not tell where an unclosed one was opened.
class Brackets {
 public:
  void open(char bracket, uint32_t line) { open_.push_back({bracket, line}); }
  void close(char opening, char closing, uint32_t line, Reporter& reporter);
  void finish(uint32_t line, Reporter& reporter) const;

 private:
  struct Opening {
    char bracket;
    uint32_t line;
  };

  [[nodiscard]] std::string describe_unclosed(uint32_t line) const;

  std::vector<Opening> open_;
};

}  // namespace phorc::parser
