#pragma once

#include "runtime/value/string.h"

// Where the extensions for archives put what they extract. After a failure errno says why.
namespace phorc {

// Makes the folder, and those above it, unless it exists.
bool make_extraction_folder(const String& folder);

// An entry's name without ".", ".." and leading slashes. Empty if nothing is left.
String confined_name(StringView name);

// Makes a file or folder of that name below `folder`, with the folders between, and gives its descriptor, or
// -1. It follows no symbolic link below `folder`, so that nothing is ever written outside.
int create_confined(const String& folder, StringView name, bool is_folder);

}  // namespace phorc
