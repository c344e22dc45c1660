#pragma once

#include <iconv.h>

#include "runtime/value/string.h"

namespace phorc::charsets {

enum class Problem : uint8_t { None, WrongCharset, Incomplete, Illegal, TooLong, Malformed };

// Raises PHP's diagnostic for a problem, if there is one, and tells whether there is.
bool report(Problem problem, StringView from, StringView to);

inline constexpr size_t kNameLimit = 64;
// Warns if an encoding's name is too long.
bool check_name(StringView name);

// The C library's converter between two encodings.
class Converter {
 public:
  Converter(StringView from, StringView to);
  Converter(const Converter&) = delete;
  ~Converter();

  bool is_open() const { return reinterpret_cast<intptr_t>(handle_) != -1; }
  // Takes text off the input up to the first problem. With `room`, it writes no more than that many bytes.
  Problem convert(StringView& input, StringBuilder& out, size_t room = SIZE_MAX);
  // Returns to the initial shift state.
  void finish(StringBuilder& out);
  // Both of these, where the input is the whole text.
  Problem convert_all(StringView input, StringBuilder& out);

 private:
  iconv_t handle_;
  bool ignores_illegal_;
  bool has_ignored_ = false;
};

}  // namespace phorc::charsets
