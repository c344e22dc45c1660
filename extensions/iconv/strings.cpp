#include "extensions/iconv/strings.stub.h"

#include "extensions/iconv/converter.h"
#include "extensions/iconv/settings.h"

namespace phorc::ext {
namespace {

using namespace charsets;

constexpr StringView kWide = "UCS-4LE";

// A text's characters, up to its first problem.
class WideText {
 public:
  WideText(StringView text, const String& encoding) : encoding_(encoding) {
    problem_ = Converter(encoding, kWide).convert_all(text, bytes_);
  }

  std::u32string_view codes() const {
    return {reinterpret_cast<const char32_t*>(bytes_.view().data()), bytes_.size() / sizeof(char32_t)};
  }
  Int size() const { return Int(codes().size()); }
  StringView bytes(size_t start, size_t count) const {
    return bytes_.view().substr(start * sizeof(char32_t), count * sizeof(char32_t));
  }
  bool report_problem() const { return report(problem_, encoding_, kWide); }

 private:
  String encoding_;
  StringBuilder bytes_;
  Problem problem_;
};

Value position_or_false(size_t position) {
  return position == StringView::npos ? Value(false) : Value(position);
}

Value convert_or_report(StringView text, StringView from, StringView to) {
  StringBuilder out;
  Problem problem = Converter(from, to).convert_all(text, out);
  return report(problem, from, to) ? Value(false) : Value(out.take());
}

}  // namespace

Result<Value> iconv(const String& from_encoding, const String& to_encoding, const String& string) {
  if (!check_name(from_encoding) || !check_name(to_encoding)) return false;
  return convert_or_report(string, from_encoding, to_encoding);
}

Result<Value> iconv_strlen(const String& string, const Value& encoding) {
  std::optional<String> name = name_argument(encoding);
  if (!name) return false;
  WideText text(string, *name);
  return text.report_problem() ? Value(false) : Value(text.size());
}

Result<Value> iconv_substr(const String& string, Int offset, std::optional<Int> length,
                           const Value& encoding) {
  std::optional<String> name = name_argument(encoding);
  if (!name) return false;
  WideText text(string, *name);
  if (text.report_problem()) return false;
  Int start = std::clamp<Int>(offset < 0 ? offset + text.size() : offset, 0, text.size());
  Int left = text.size() - start;
  Int count = length.value_or(left);
  count = std::clamp<Int>(count < 0 ? count + left : count, 0, left);
  return convert_or_report(text.bytes(start, count), kWide, *name);
}

Result<Value> iconv_strpos(const String& haystack, const String& needle, Int offset, const Value& encoding) {
  constexpr StringView kOutside = "must be contained in argument #1 ($haystack)";
  std::optional<String> name = name_argument(encoding);
  if (!name) return false;
  WideText text(haystack, *name);
  if (offset < 0) {
    if (text.report_problem()) return false;
    if ((offset += text.size()) < 0) return argument_error(3, kOutside);
  }
  if (needle.empty()) return false;
  WideText sought(needle, *name);
  if (sought.report_problem()) return false;
  size_t found = text.codes().find(sought.codes(), offset);
  if (found == StringView::npos && text.report_problem()) return false;
  if (offset > text.size()) return argument_error(3, kOutside);
  return position_or_false(found);
}

Result<Value> iconv_strrpos(const String& haystack, const String& needle, const Value& encoding) {
  std::optional<String> name = needle.empty() ? std::nullopt : name_argument(encoding);
  if (!name) return false;
  WideText text(haystack, *name);
  WideText sought(needle, *name);
  if (sought.report_problem() || text.report_problem()) return false;
  return position_or_false(text.codes().rfind(sought.codes()));
}

}  // namespace phorc::ext
