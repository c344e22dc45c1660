#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <string_view>
#include <vector>

#include "compiler/compiler.h"

namespace phorc::compiler {

// Collects diagnostics up to the first error. Compilation goes on after it, and its output is discarded.
class Reporter {
 public:
  template <typename... Arguments>
  void error(uint32_t line, fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    add_formatted(Severity::Fatal, line, format, fmt::make_format_args(arguments...));
  }

  template <typename... Arguments>
  void report(Severity severity, uint32_t line, fmt::format_string<Arguments...> format,
              Arguments&&... arguments) {
    add_formatted(severity, line, format, fmt::make_format_args(arguments...));
  }

  [[nodiscard]] bool failed() const { return failed_; }
  void ignore_deprecations() { reports_deprecations_ = false; }
  std::vector<Diagnostic> take() { return std::move(diagnostics_); }

 private:
  void add_formatted(Severity severity, uint32_t line, fmt::string_view format, fmt::format_args arguments);

  std::vector<Diagnostic> diagnostics_;
  bool failed_ = false;
  bool reports_deprecations_ = true;
};

}  // namespace phorc::compiler
