#pragma once

#include "parser/language_level.h"
#include "runtime/error/diagnostics.h"

namespace phorc {

// E_ALL.
inline int all_errors() {
  return since_84() ? kAllErrors & ~kStrict : kAllErrors;
}

// The level that the INI setting gives, whatever `@` has made of the present one.
int unsilenced_error_level();

}  // namespace phorc
