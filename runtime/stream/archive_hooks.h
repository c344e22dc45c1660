#pragma once

#include <optional>

#include "runtime/value/string.h"

// Where the phar extension takes part in finding and loading files. Each may be null.
namespace phorc::archive_hooks {

// The code to run for a file that is a packed archive rather than a script.
inline std::optional<String> (*stub_of)(StringView source, StringView file_name) = nullptr;
// The URL that a relative path stands for in code that runs from an archive: in an include, and elsewhere.
inline std::optional<String> (*resolve_include)(StringView path) = nullptr;
inline std::optional<String> (*redirect)(StringView path) = nullptr;

}  // namespace phorc::archive_hooks
