#pragma once

#include "runtime/request/compiled_source.h"
#include "runtime/request/variables.h"

namespace phorc {

// Declares a unit's hoisted functions and classes.
Status declare_hoisted(LoadedUnit& unit);
// Declares and runs a unit with the variables, $this and scope of a frame, or as the main script.
Result<Value> run_unit(LoadedUnit& unit, Frame* includer);

// The include and require statements, and eval.
Result<Value> include(const Value& operand, bytecode::IncludeKind kind, Frame& includer);
StringView include_name(bytecode::IncludeKind kind);
// Real paths as keys, in order.
Array& included_files();

// What a stream layer provides for include.
struct OpenedSource {
  String path;  // The name that the file goes by: its real path.
  String text;
};
// The name that a path would be included under, by include_path; nothing if there is no such file.
std::optional<String> resolve_include_path(const String& path);
// Warns "`statement`(path): Failed to open stream: ..." and gives nothing if it cannot be read.
std::optional<OpenedSource> open_source(const String& path, StringView statement);
StringView include_path_setting();

}  // namespace phorc
