#include "extensions/standard/html/charset.h"

#include <iconv.h>

#include <algorithm>

#include "runtime/error/diagnostics.h"
#include "runtime/ini/core.h"

namespace phorc::html {
namespace {

using enum Charset::Kind;
using utf8::Decoded;

constinit Charset charsets[] = {
    {Utf8, "UTF-8"},
    {SingleByte, "ISO-8859-1 ISO8859-1"},
    {SingleByte, "ISO-8859-5 ISO8859-5"},
    {SingleByte, "ISO-8859-15 ISO8859-15"},
    {SingleByte, "cp1251 Windows-1251 win-1251"},
    {SingleByte, "cp1252 Windows-1252 1252"},
    {SingleByte, "cp866 866 ibm866"},
    {SingleByte, "KOI8-R koi8-ru koi8r"},
    {SingleByte, "macintosh MacRoman"},
    {Big5, "BIG5 950 BIG5-HKSCS"},
    {Gb2312, "GB2312 936"},
    {ShiftJis, "Shift_JIS SJIS 932 SJIS-win CP932"},
    {EucJp, "EUC-JP EUCJP eucJP-win"},
};

constexpr size_t kHalf = 128;

bool within(int byte, int low, int high) {
  return byte >= low && byte <= high;
}

Decoded valid(uint32_t length) {
  return {Charset::kUnmapped, length};
}
Decoded invalid(uint32_t length) {
  return {Decoded::kInvalid, length};
}

// A missing byte is -1.
Decoded decode_big5(int lead, int next) {
  if (!within(lead, 0x81, 0xfe)) return valid(1);
  return within(next, 0x40, 0x7e) || within(next, 0xa1, 0xfe) ? valid(2) : invalid(1);
}

Decoded decode_gb2312(int lead, int next) {
  auto is_unused = [](int byte) { return byte == 0x8e || byte == 0x8f || byte == 0xa0 || byte == 0xff; };
  if (!within(lead, 0xa1, 0xfe)) return is_unused(lead) ? invalid(1) : valid(1);
  return within(next, 0xa1, 0xfe) ? valid(2) : invalid(is_unused(next) ? 2 : 1);
}

Decoded decode_shift_jis(int lead, int next) {
  if (within(lead, 0xa1, 0xdf)) return valid(1);
  bool is_lead = within(lead, 0x81, 0x9f) || within(lead, 0xe0, 0xfc);
  return is_lead && (within(next, 0x40, 0x7e) || within(next, 0x80, 0xfc)) ? valid(2) : invalid(1);
}

Decoded decode_euc_jp(int lead, int next, int third) {
  auto is_unused = [](int byte) { return byte == 0xa0 || byte == 0xff; };
  if (lead == 0x8f) {
    if (within(next, 0xa1, 0xfe) && within(third, 0xa1, 0xfe)) return valid(3);
    return invalid(!is_unused(next) ? 1 : is_unused(third) ? 3 : 2);
  }
  if (lead == 0x8e && within(next, 0xe0, 0xfe)) return invalid(1);
  if (lead != 0x8e && !within(lead, 0xa1, 0xfe)) return is_unused(lead) ? invalid(1) : valid(1);
  return within(next, 0xa1, 0xfe) ? valid(2) : invalid(is_unused(next) ? 2 : 1);
}

StringView default_name() {
  static const ini::Setting* internal_encoding = ini::Setting::find("internal_encoding");
  bool is_set = internal_encoding && !internal_encoding->text().empty();
  return is_set ? internal_encoding->text() : ini::default_charset.text();
}

}  // namespace

const Charset& Charset::utf8() {
  return charsets[0];
}

const Charset& Charset::named(StringView name) {
  if (name.empty()) name = default_name();
  if (name.empty() || name == "UTF-8") return utf8();
  for (const Charset& charset : charsets) {
    if (charset.has_name(name)) return charset;
  }
  builtin_warning("Charset \"{}\" is not supported, assuming UTF-8", name);
  return utf8();
}

bool Charset::follows_unicode() const {
  return is_utf8() || this == &charsets[1];
}

bool Charset::has_name(StringView name) const {
  for (StringView rest = names_; !rest.empty();) {
    StringView candidate = rest.substr(0, rest.find(' '));
    if (equals_ignoring_case(candidate, name)) return true;
    rest.remove_prefix(std::min(candidate.size() + 1, rest.size()));
  }
  return false;
}

const char32_t* Charset::upper_half() const {
  if (upper_half_) return upper_half_;
  upper_half_ = new char32_t[kHalf];
  std::fill_n(upper_half_, kHalf, kUnmapped);
  iconv_t converter = iconv_open("WCHAR_T", String(StringView(names_, std::strcspn(names_, " "))).c_str());
  if (reinterpret_cast<intptr_t>(converter) == -1) return upper_half_;
  for (size_t i = 0; i < kHalf; ++i) {
    char byte = char(kHalf + i);
    char* source = &byte;
    char* target = reinterpret_cast<char*>(upper_half_ + i);
    size_t source_size = 1;
    size_t target_size = sizeof(char32_t);
    iconv(converter, &source, &source_size, &target, &target_size);
  }
  iconv_close(converter);
  return upper_half_;
}

Decoded Charset::decode_legacy(StringView text) const {
  auto byte = [&](size_t i) { return i < text.size() ? int{uint8_t(text[i])} : -1; };
  if (size_t(byte(0)) < kHalf) return {char32_t(byte(0)), 1};
  switch (kind_) {
    case Big5: return decode_big5(byte(0), byte(1));
    case Gb2312: return decode_gb2312(byte(0), byte(1));
    case ShiftJis: return decode_shift_jis(byte(0), byte(1));
    case EucJp: return decode_euc_jp(byte(0), byte(1), byte(2));
    default: return {upper_half()[byte(0) - kHalf], 1};
  }
}

bool Charset::append(StringBuilder& out, char32_t code) const {
  if (is_utf8()) {
    utf8::append(out, code);
    return true;
  }
  if (code >= kHalf && kind_ == SingleByte) {
    code = kHalf + (std::find(upper_half(), upper_half() + kHalf, code) - upper_half());
    if (code == 2 * kHalf) return false;
  } else if (is_east_asian()) {
    // The Japanese sets have a yen sign and an overline where ASCII has these two.
    bool is_replaced = kind_ >= ShiftJis && (code == '\\' || code == '~');
    if (code < ' ' || code > '~' || is_replaced) return false;
  }
  out << char(code);
  return true;
}

}  // namespace phorc::html
