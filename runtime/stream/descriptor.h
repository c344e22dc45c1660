#pragma once

#include <optional>

#include "runtime/value/string.h"

// Files as the operating system has them, with no wrapper and no warning. After a failure errno says why.
namespace phorc {

// Waits while a non-blocking descriptor is full.
bool write_all(int descriptor, StringView bytes);
std::optional<String> read_all(int descriptor);
// Refuses a folder.
std::optional<String> read_regular_file(const String& path);

std::optional<String> real_path(const String& path);
std::optional<String> working_directory();
// An absolute path without "." and "..", whether or not it exists.
String absolute_path(StringView path);

}  // namespace phorc
