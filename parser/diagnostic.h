#pragma once

#include <cstdint>
#include <string>

namespace phorc::parser {

enum class DiagnosticKind : uint8_t {
  ParseError,    // thrown as a ParseError
  CompileError,  // thrown as a CompileError
  Warning,       // E_COMPILE_WARNING
  Deprecated,    // E_DEPRECATED
};

struct Diagnostic {
  DiagnosticKind kind = DiagnosticKind::ParseError;
  std::string message;
  uint32_t line = 0;
};

}  // namespace phorc::parser
