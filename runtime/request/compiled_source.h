#pragma once

#include "compiler/compiler.h"
#include "runtime/unit/loaded_unit.h"
#include "runtime/value/result.h"

namespace phorc {

// Source that has been compiled in this process, which keeps it.
struct CompiledSource {
  String file;           // Interned.
  uint32_t variant = 0;  // The kind of source and the settings that it was compiled under.
  std::vector<compiler::Diagnostic> diagnostics;
  std::unique_ptr<compiler::OwnedUnit> tables;
  LoadedUnit* unit = nullptr;  // Null if it has an error.
  uint64_t claimed_in = 0;     // A request's number.
};

// The same text under the same name and settings is compiled once. The result is claimed.
CompiledSource& find_or_compile(StringView source, StringView file_name, compiler::SourceKind kind);
// Takes it for one run. False if the settings have changed, or if this request has run it and another run
// needs classes and static variables of its own.
bool claim(CompiledSource& compiled, compiler::SourceKind kind);
// Reports its diagnostics. A ParseError or CompileError is thrown; other errors are fatal.
Result<LoadedUnit*> unit_of(const CompiledSource& compiled);

inline Result<LoadedUnit*> compile_source(StringView source, StringView file_name,
                                          compiler::SourceKind kind) {
  return unit_of(find_or_compile(source, file_name, kind));
}

// Only leaves a file's bytecode in the cache. Gives its error, if it has one.
std::optional<compiler::Diagnostic> precompile(StringView source, StringView file_name);

// An estimate of the memory that all compiled source takes, in bytes.
size_t compiled_size();

}  // namespace phorc
