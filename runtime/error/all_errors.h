#pragma once

#include "parser/language_level.h"
#include "runtime/error/diagnostics.h"

namespace phorc {

// E_ALL.
inline int all_errors() {
  return since_84() ? kAllErrors & ~kStrict : kAllErrors;
}

}  // namespace phorc
