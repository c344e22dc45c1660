#pragma once

#include "runtime/value/string.h"
#include "tools/cli/options.h"

// The options that describe what is built in. These leave their exit code in request_status.
namespace phorc::cli {

// Prints `new reflector(subject)`.
void show_reflection(StringView reflector, StringView subject);
// "f" or "A::f".
void show_function(StringView name);
void show_extension_settings(StringView name);
void show_information(const Options& options);

}  // namespace phorc::cli
