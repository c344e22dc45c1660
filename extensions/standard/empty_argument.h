#pragma once

#include "parser/language_level.h"
#include "runtime/error/exception.h"

namespace phorc {

// The ValueError for an empty argument. PHP 8.4 gave all of them one wording.
inline Failure refuse_empty(uint32_t number, StringView older_wording = "cannot be empty") {
  return argument_error(number, "{}", since_84() ? "must not be empty" : older_wording);
}

}  // namespace phorc
