#pragma once

#include <unicode/ustring.h>

#include "runtime/value/string.h"

namespace phorc::unicode {

// False also for 2 GiB or more, since ICU counts in 32 bits.
inline bool is_valid_text(StringView text) {
  if (text.size() >= INT32_MAX) return false;
  UErrorCode error = U_ZERO_ERROR;
  u_strFromUTF8(nullptr, 0, nullptr, text.data(), int32_t(text.size()), &error);
  return error != U_INVALID_CHAR_FOUND;
}

}  // namespace phorc::unicode
