// Encodings that carry bytes as text: base64, hex, quoted-printable and uuencode.
#include "extensions/standard/encoding/transfer.stub.h"

#ifdef __x86_64__
#include <tmmintrin.h>
#endif

#include <array>

#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

constexpr StringView kBase64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
constexpr uint8_t kNoDigit = 64;
constexpr auto kBase64Values = [] {
  std::array<uint8_t, 256> values{};
  values.fill(kNoDigit);
  for (size_t i = 0; i < kBase64Digits.size(); ++i) values[uint8_t(kBase64Digits[i])] = i;
  return values;
}();
// Two digits for each 12 bits.
constexpr auto kBase64Pairs = [] {
  std::array<std::array<char, 2>, 4096> pairs{};
  for (size_t i = 0; i < pairs.size(); ++i) pairs[i] = {kBase64Digits[i >> 6], kBase64Digits[i & 63]};
  return pairs;
}();

constexpr size_t kUuLineBytes = 45;
constexpr size_t kMaxQuotedLine = 75;

// Up to three bytes as 24 bits.
uint32_t group_of(StringView bytes) {
  uint32_t bits = 0;
  for (size_t i = 0; i < 3; ++i) bits = bits << 8 | (i < bytes.size() ? uint8_t(bytes[i]) : 0);
  return bits;
}

void put_base64_group(char* target, uint32_t bits) {
  std::memcpy(target, &kBase64Pairs[bits >> 12], 2);
  std::memcpy(target + 2, &kBase64Pairs[bits & 4095], 2);
}

#ifdef __x86_64__
// Wojciech Muła's method: twelve bytes at a time, for as long as sixteen can be read.
[[gnu::target("ssse3")]] void encode_base64_vectors(StringView& rest, char*& target) {
  const __m128i order = _mm_setr_epi8(1, 0, 2, 1, 4, 3, 5, 4, 7, 6, 8, 7, 10, 9, 11, 10);
  // What to add to a value of each class: small letters, ten digits, "+", "/" and capitals.
  const __m128i offsets = _mm_setr_epi8(71, -4, -4, -4, -4, -4, -4, -4, -4, -4, -4, -19, -16, 65, 0, 0);
  StringView source = rest;
  auto* digits = reinterpret_cast<__m128i*>(target);
  for (; source.size() >= 16; source.remove_prefix(12)) {
    __m128i bytes = _mm_shuffle_epi8(_mm_loadu_si128(reinterpret_cast<const __m128i*>(source.data())), order);
    __m128i values = _mm_mulhi_epu16(bytes & _mm_set1_epi32(0x0fc0fc00), _mm_set1_epi32(0x04000040)) |
                     _mm_mullo_epi16(bytes & _mm_set1_epi32(0x003f03f0), _mm_set1_epi32(0x01000010));
    __m128i classes = _mm_subs_epu8(values, _mm_set1_epi8(51)) |
                      (_mm_cmplt_epi8(values, _mm_set1_epi8(26)) & _mm_set1_epi8(13));
    _mm_storeu_si128(digits++, _mm_add_epi8(values, _mm_shuffle_epi8(offsets, classes)));
  }
  rest = source;
  target = reinterpret_cast<char*>(digits);
}
#endif

// Decodes groups of four digits for as long as nothing else comes between them.
void decode_whole_groups(const char*& source, const char* end, char*& target) {
  for (; end - source >= 4; source += 4, target += 3) {
    auto value = [&](int i) -> uint32_t { return kBase64Values[uint8_t(source[i])]; };
    if ((value(0) | value(1) | value(2) | value(3)) & kNoDigit) return;
    uint32_t bits = value(0) << 18 | value(1) << 12 | value(2) << 6 | value(3);
    target[0] = char(bits >> 16);
    target[1] = char(bits >> 8);
    target[2] = char(bits);
  }
}

char uu_digit(uint32_t bits) {
  return (bits & 63) == 0 ? '`' : char(' ' + (bits & 63));
}
uint32_t uu_value(char digit) {
  return (digit - ' ') & 63;
}

bool refuse_uuencoding() {
  builtin_warning("Argument #1 ($data) is not a valid uuencoded string");
  return false;
}

// The room that an escaped byte needs, so that a line does not end within a UTF-8 character.
size_t escape_room(uint8_t byte) {
  return byte < 0x80 ? 3 : byte < 0xe0 ? 6 : byte < 0xf0 ? 9 : byte <= 0xf4 ? 12 : 0;
}

}  // namespace

Result<String> base64_encode(const String& string) {
  String result = String::uninitialized(heap::checked_size((string.size() + 2) / 3, 4, 0));
  char* target = result.mutable_data();
  StringView rest = string;
#ifdef __x86_64__
  if (__builtin_cpu_supports("ssse3")) encode_base64_vectors(rest, target);
#endif
  for (uint32_t word = 0; rest.size() >= 3; rest.remove_prefix(3), target += 4) {
    std::memcpy(&word, rest.data(), sizeof(word));  // The fourth byte is the final NUL at worst.
    put_base64_group(target, std::byteswap(word) >> 8);
  }
  if (!rest.empty()) {
    put_base64_group(target, group_of(rest));
    std::fill(target + rest.size() + 1, target + 4, '=');
  }
  return result;
}

Result<Value> base64_decode(const String& string, bool strict) {
  String result = String::uninitialized(string.size() / 4 * 3 + 3);
  char* target = result.mutable_data();
  uint32_t bits = 0;
  size_t digits = 0;  // Of the current group.
  size_t padding = 0;
  for (const char* source = string.begin();; ++source) {
    if (digits == 0 && padding == 0) decode_whole_groups(source, string.end(), target);
    if (source == string.end()) break;
    uint8_t value = kBase64Values[uint8_t(*source)];
    padding += *source == '=';
    if (strict && (value == kNoDigit ? !StringView("= \t\r\n").contains(*source) : padding > 0)) return false;
    if (value == kNoDigit) continue;
    bits = bits << 6 | value;
    if (digits > 0) *target++ = char(bits >> (6 - 2 * digits));
    digits = (digits + 1) % 4;
  }
  if (strict && (digits == 1 || padding > 2 || (padding > 0 && digits + padding != 4))) return false;
  result.resize(target - result.data());
  return result;
}

Result<String> bin2hex(const String& string) {
  return to_hex(string);
}

Result<Value> hex2bin(const String& string) {
  if (string.size() % 2 != 0) {
    builtin_warning("Hexadecimal input string must have an even length");
    return false;
  }
  if (!std::all_of(string.begin(), string.end(), ascii::is_hex)) {
    builtin_warning("Input string must be hexadecimal string");
    return false;
  }
  String result = String::uninitialized(string.size() / 2);
  char* target = result.mutable_data();
  for (size_t i = 0; i < result.size(); ++i) target[i] = ascii::hex_byte(string[2 * i], string[2 * i + 1]);
  return result;
}

Result<String> quoted_printable_encode(const String& string) {
  StringBuilder out;
  size_t column = 0;
  for (size_t i = 0; i < string.size(); ++i) {
    uint8_t byte = string[i];
    if (byte == '\r' && string[i + 1] == '\n') {
      out << "\r\n";
      column = 0;
      ++i;
      continue;
    }
    bool escapes = byte < ' ' || byte > '~' || byte == '=' || (byte == ' ' && string[i + 1] == '\r');
    size_t room = escapes ? escape_room(byte) : 1;
    if (room > 0 && column + room > kMaxQuotedLine) {
      out << "=\r\n";
      column = 0;
    }
    column += escapes ? 3 : 1;
    if (escapes) {
      out << '=' << kUpperDigits[byte >> 4] << kUpperDigits[byte & 15];
    } else {
      out << char(byte);
    }
  }
  return out.take();
}

Result<String> quoted_printable_decode(const String& string) {
  static constexpr ByteSet kEquals(StringView("="));
  return rewrite_bytes(string.c_str(), kEquals, [](StringBuilder& out, StringView rest) -> size_t {
    if (rest.size() > 2 && ascii::is_hex(rest[1]) && ascii::is_hex(rest[2])) {
      out << ascii::hex_byte(rest[1], rest[2]);
      return 3;
    }
    size_t end = rest.find_first_not_of(" \t", 1);
    if (end == kNotFound) return rest.size();
    if (rest[end] == '\r' || rest[end] == '\n') return end + (rest.substr(end, 2) == "\r\n" ? 2 : 1);
    out << '=';
    return 1;
  });
}

Result<String> convert_uuencode(const String& string) {
  StringBuilder out;
  for (size_t start = 0; start < string.size(); start += kUuLineBytes) {
    StringView line = string.view().substr(start, kUuLineBytes);
    out << uu_digit(line.size());
    for (size_t i = 0; i < line.size(); i += 3) {
      uint32_t bits = group_of(line.substr(i));
      out << uu_digit(bits >> 18) << uu_digit(bits >> 12) << uu_digit(bits >> 6) << uu_digit(bits);
    }
    out << '\n';
  }
  out << "`\n";
  return out.take();
}

Result<Value> convert_uudecode(const String& string) {
  if (string.empty()) return refuse_uuencoding();
  StringBuilder out;
  for (size_t position = 0; position < string.size(); ++position) {
    size_t length = uu_value(string[position++]);
    if ((length + 2) / 3 * 4 > string.size() - position) return refuse_uuencoding();
    size_t end = out.size() + length;
    while (out.size() < end) {
      uint32_t bits = 0;
      for (int i = 0; i < 4; ++i) bits = bits << 6 | uu_value(string[position++]);
      out << char(bits >> 16) << char(bits >> 8) << char(bits);
    }
    out.truncate(end);
    if (length < kUuLineBytes) break;
  }
  return out.take();
}

}  // namespace phorc::ext
