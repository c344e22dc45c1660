#include "extensions/iconv/converter.h"

#include <cerrno>

#include "extensions/standard/string/locale.h"
#include "runtime/error/diagnostics.h"

namespace phorc::charsets {
namespace {

iconv_t open_converter(StringView from, StringView to) {
  // The locale has the rules for transliteration, and the encoding that an empty name means.
  if (to.contains('/') || to.empty() || from.empty()) load_request_locale();
  return iconv_open(String(to).c_str(), String(from).c_str());
}

}  // namespace

bool report(Problem problem, StringView from, StringView to) {
  switch (problem) {
    case Problem::None: return false;
    case Problem::WrongCharset:
      builtin_warning(R"(Wrong encoding, conversion from "{}" to "{}" is not allowed)", String(from).c_str(),
                      String(to).c_str());
      break;
    case Problem::Incomplete:
      builtin_diagnostic(kNotice, "Detected an incomplete multibyte character in input string");
      break;
    case Problem::Illegal:
      builtin_diagnostic(kNotice, "Detected an illegal character in input string");
      break;
    case Problem::TooLong: builtin_warning("Buffer length exceeded"); break;
    case Problem::Malformed: builtin_warning("Malformed string"); break;
  }
  return true;
}

bool check_name(StringView name) {
  if (name.size() < kNameLimit) return true;
  builtin_warning("Encoding parameter exceeds the maximum allowed length of {} characters", kNameLimit);
  return false;
}

Converter::Converter(StringView from, StringView to)
    : handle_(open_converter(from, to)),
      ignores_illegal_(to.ends_with("//IGNORE") || to.ends_with("//IGNORE//TRANSLIT")) {}

Converter::~Converter() {
  if (is_open()) iconv_close(handle_);
}

Problem Converter::convert(StringView& input, StringBuilder& out, size_t room) {
  if (!is_open()) return Problem::WrongCharset;
  // The library converts ahead by about this much, and repeats what does not fit.
  char buffer[32 << 10];
  while (!input.empty()) {
    char* source = const_cast<char*>(input.data());
    size_t source_size = input.size();
    char* target = buffer;
    size_t target_size = std::min(room, sizeof(buffer));
    int error = ::iconv(handle_, &source, &source_size, &target, &target_size) == SIZE_MAX ? errno : 0;
    bool has_advanced = source_size < input.size();
    input = {source, source_size};
    out << StringView(buffer, target);
    if (error == E2BIG && room <= sizeof(buffer)) return Problem::TooLong;
    room -= target - buffer;
    if (error == EINVAL) return Problem::Incomplete;
    if (error == EILSEQ && !ignores_illegal_) return Problem::Illegal;
    if (error == EILSEQ) has_ignored_ = true;
    if (error == EILSEQ && !has_advanced) input.remove_prefix(1);
  }
  return Problem::None;
}

void Converter::finish(StringBuilder& out) {
  char buffer[64];
  char* target = buffer;
  size_t room = sizeof(buffer);
  ::iconv(handle_, nullptr, nullptr, &target, &room);
  out << StringView(buffer, target);
}

Problem Converter::convert_all(StringView input, StringBuilder& out) {
  Problem problem = convert(input, out);
  if (problem == Problem::Incomplete && has_ignored_) problem = Problem::None;
  if (problem == Problem::None) finish(out);
  return problem;
}

}  // namespace phorc::charsets
