#pragma once

#include "runtime/value/value.h"

// php.ini and its kin: what a process is configured with. Reading it needs a request.
namespace phorc::ini {

// Applies INI text for the rest of the process. A syntax error is logged, and ends the text.
void configure(StringView text, StringView file_name);
void configure_value(StringView name, StringView value);
// Reads php.ini from a file or folder, or else from the usual places; then the files in PHP_INI_SCAN_DIR.
void configure_from_files(const char* path, StringView server_name);

// For a web request: imposes the [HOST=...] section of its server's name, and then the [PATH=...] sections of
// its script's folder and those above, outermost first.
void impose_sections(StringView host, StringView folder);

// A fatal error if the configuration turns on a feature that PHP has dropped, such as safe_mode.
void refuse_removed_directives();

// Any directive, even one that names no setting: a string, an array or null.
const Value* configured_value(StringView name);

struct ConfigurationFiles {
  StringView main;     // Empty if there is none.
  StringView scanned;  // Joined by ",\n".
};
extern ConfigurationFiles configuration_files;

inline constexpr StringView kConfigurationFolder = "/etc/phorc";

// Whether configure() is running.
inline constinit bool is_configuring = false;

}  // namespace phorc::ini
