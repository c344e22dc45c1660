#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "parser/diagnostic.h"

namespace phorc::parser {

// Collects the diagnostics of one parse. The first error is the one that counts.
struct Reporter {
  std::optional<Diagnostic> error;
  std::vector<Diagnostic> warnings;

  [[nodiscard]] bool failed() const { return error.has_value(); }

  void fail(std::string message, uint32_t line, DiagnosticKind kind = DiagnosticKind::ParseError) {
    if (!failed()) error = Diagnostic{kind, std::move(message), line};
  }

  void warn(std::string message, uint32_t line, DiagnosticKind kind = DiagnosticKind::Warning) {
    if (!failed()) warnings.push_back({kind, std::move(message), line});
  }
};

}  // namespace phorc::parser
