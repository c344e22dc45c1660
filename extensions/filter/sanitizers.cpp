#include "extensions/filter/filter.h"
#include "extensions/standard/html/entities.stub.h"
#include "extensions/standard/html/strip_tags.stub.h"
#include "extensions/standard/string/bytes.h"
#include "extensions/standard/string/escapes.stub.h"

namespace phorc::filter {
namespace {

bool is_low(char c) {
  return uint8_t(c) < 32;
}

bool is_high(char c) {
  return uint8_t(c) >= 127;
}

String keep(const String& text, auto is_kept) {
  if (std::ranges::all_of(text, is_kept)) return text;
  StringBuilder out;
  for (char c : text) {
    if (is_kept(c)) out << c;
  }
  return out.take();
}

String strip(const String& text, const Rule& rule) {
  return keep(text, [&](char c) {
    return !rule.has(is_low(c) ? kStripLow : is_high(c) ? kStripHigh : c == '`' ? kStripBacktick : Flag{});
  });
}

// Writes numeric references for the listed bytes and those that the flags name.
String encode(const String& text, Int flags, StringView listed) {
  auto is_encoded = [&](char c) {
    Int flag = is_low(c) ? kEncodeLow : is_high(c) ? kEncodeHigh : c == '&' ? kEncodeAmpersand : Flag{};
    return (flags & flag) || listed.contains(c);
  };
  if (std::ranges::none_of(text, is_encoded)) return text;
  StringBuilder out;
  for (char c : text) is_encoded(c) ? out << "&#" << int(uint8_t(c)) << ';' : out << c;
  return out.take();
}

// Unlike strip_tags(), this takes "< a>" for a tag.
Result<String> strip_spaced_tags(String text) {
  for (size_t i = 1; i < text.size(); ++i) {
    if (text[i - 1] == '<' && ascii::is_space(text[i])) text.mutable_data()[i] = '_';
  }
  return ext::strip_tags(text, Value());
}

}  // namespace

Result<Value> sanitize_string(const String& text, const Rule& rule) {
  String encoded = encode(strip(text, rule), rule.flags, rule.has(kNoEncodeQuotes) ? "" : "'\"");
  String result = TRY(strip_spaced_tags(encoded));
  return result.empty() && rule.has(kEmptyStringNull) ? Value() : Value(result);
}

Result<Value> sanitize_encoded(const String& text, const Rule& rule) {
  StringBuilder out;
  for (char c : strip(text, rule)) {
    if (ascii::is_alphanumeric(c) || c == '-' || c == '.' || c == '_') {
      out << c;
    } else {
      out << '%' << kUpperDigits[uint8_t(c) >> 4] << kUpperDigits[c & 15];
    }
  }
  return out.take();
}

Result<Value> sanitize_special_chars(const String& text, const Rule& rule) {
  return encode(strip(text, rule), rule.flags | kEncodeLow, "'\"<>&");
}

Result<Value> sanitize_full_special_chars(const String& text, const Rule& rule) {
  constexpr Int kBothQuotes = 3;
  return ext::htmlentities(text, rule.has(kNoEncodeQuotes) ? 0 : kBothQuotes, Value(), false);
}

Result<Value> sanitize_raw(const String& text, const Rule& rule) {
  if (text.empty() && rule.has(kEmptyStringNull)) return Value();
  return encode(strip(text, rule), rule.flags, "");
}

Result<Value> sanitize_email(const String& text, const Rule&) {
  return keep(text, [](char c) {
    return ascii::is_alphanumeric(c) || StringView("!#$%&'*+-=?^_`{|}~@.[]").contains(c);
  });
}

Result<Value> sanitize_url(const String& text, const Rule&) {
  return keep(text, [](char c) { return c != ' ' && !is_low(c) && !is_high(c); });
}

Result<Value> sanitize_int(const String& text, const Rule&) {
  return sanitize_float(text, Rule());
}

Result<Value> sanitize_float(const String& text, const Rule& rule) {
  return keep(text, [&](char c) {
    return is_digit(c) || c == '+' || c == '-' || (c == '.' && rule.has(kAllowFraction)) ||
           (c == ',' && rule.has(kAllowThousand)) || (to_lower(c) == 'e' && rule.has(kAllowScientific));
  });
}

Result<Value> sanitize_slashes(const String& text, const Rule&) {
  return ext::addslashes(text);
}

}  // namespace phorc::filter
