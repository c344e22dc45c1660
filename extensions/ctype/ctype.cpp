#include "extensions/ctype/ctype.stub.h"
#include "runtime/value/type_names.h"

#include <cctype>

namespace phorc::ext {
namespace {

// What an int outside the range of a byte gives: it is judged as its digits and sign would be.
enum LargeInts : uint8_t { kNoInts, kPositiveInts, kAllInts };

template <int kTest(int)>
bool matches(const Value& text, LargeInts large = kNoInts) {
  if (text.is_string()) [[likely]] {
    const String& string = text.as_string();
    return !string.empty() &&
           std::all_of(string.begin(), string.end(), [](uint8_t c) { return kTest(c) != 0; });
  }
  builtin_diagnostic(kDeprecated, "Argument of type {} will be interpreted as string in the future",
                     class_or_type_name(text));
  if (!text.is_int()) return false;
  Int code = text.as_int();
  if (code >= -128 && code <= 255) return kTest(uint8_t(code)) != 0;
  return large >= (code > 0 ? kPositiveInts : kAllInts);
}

}  // namespace

Result<bool> ctype_alnum(const Value& text) {
  return matches<std::isalnum>(text, kPositiveInts);
}
Result<bool> ctype_alpha(const Value& text) {
  return matches<std::isalpha>(text);
}
Result<bool> ctype_cntrl(const Value& text) {
  return matches<std::iscntrl>(text);
}
Result<bool> ctype_digit(const Value& text) {
  return matches<std::isdigit>(text, kPositiveInts);
}
Result<bool> ctype_lower(const Value& text) {
  return matches<std::islower>(text);
}
Result<bool> ctype_graph(const Value& text) {
  return matches<std::isgraph>(text, kAllInts);
}
Result<bool> ctype_print(const Value& text) {
  return matches<std::isprint>(text, kAllInts);
}
Result<bool> ctype_punct(const Value& text) {
  return matches<std::ispunct>(text);
}
Result<bool> ctype_space(const Value& text) {
  return matches<std::isspace>(text);
}
Result<bool> ctype_upper(const Value& text) {
  return matches<std::isupper>(text);
}
Result<bool> ctype_xdigit(const Value& text) {
  return matches<std::isxdigit>(text, kPositiveInts);
}

}  // namespace phorc::ext
