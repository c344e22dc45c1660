#pragma once

#include "runtime/value/string.h"

namespace phorc {

// Whether the open_basedir setting allows a path. If it does not, errno is EPERM.
bool is_within_open_basedir(StringView path);
// Likewise, with PHP's warning.
bool check_open_basedir(StringView path);

}  // namespace phorc
