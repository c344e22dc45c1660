#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/unit.h"

namespace phorc::compiler {

enum class SourceKind : uint8_t {
  File,    // Its code returns 1 at the end.
  Script,  // A file whose shebang line is skipped.
  Eval,    // Starts in PHP mode, and returns null at the end.
  Stub,    // Declares builtins: see the flags that only stubs have.
};

struct Options {
  std::string_view file_name;
  SourceKind kind = SourceKind::File;
  bool short_open_tag = true;
  bool compile_assertions = true;
  bool multibyte = false;  // zend.multibyte
  bool (*is_disabled)(std::string_view function) = nullptr;
  uint32_t first_anonymous_class = 0;  // The N in the name of the first anonymous class.
};

enum class Severity : uint8_t {
  Deprecated,
  Warning,
  CompileWarning,
  ParseError,    // Thrown as a ParseError.
  CompileError,  // Thrown as a CompileError.
  Fatal,
};

struct Diagnostic {
  Severity severity;
  uint32_t line;
  std::string message;
};

// Owns the tables of a unit.
struct OwnedUnit {
  bytecode::Unit unit;
  std::unique_ptr<uint64_t[]> storage;
};

struct Compilation {
  std::unique_ptr<OwnedUnit> result;    // Null after an error, which is then the last diagnostic.
  std::vector<Diagnostic> diagnostics;  // In source order.
};

Compilation compile(std::string_view source, const Options& options);

}  // namespace phorc::compiler
