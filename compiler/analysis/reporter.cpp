#include "compiler/analysis/reporter.h"

namespace phorc::compiler {

void Reporter::add_formatted(Severity severity, uint32_t line, fmt::string_view format,
                             fmt::format_args arguments) {
  if (failed_ || (severity == Severity::Deprecated && !reports_deprecations_)) return;
  diagnostics_.push_back({severity, line, fmt::vformat(format, arguments)});
  failed_ = severity >= Severity::ParseError;
}

}  // namespace phorc::compiler
