#pragma once

#include "extensions/mbstring/text.h"

namespace phorc::mb {

struct HeaderFormat {
  const Encoding& charset;
  bool uses_base64;
  StringView newline;
  Int indent;  // The columns that the first line has used already.
};

// Writes a header's value, given in the internal encoding, with the encoded words of RFC 2047.
String encode_header(StringView text, const HeaderFormat& format);

}  // namespace phorc::mb
