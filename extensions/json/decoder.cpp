#include "extensions/json/json.h"
#include "extensions/standard/string/bytes.h"
#include "extensions/standard/string/utf8.h"
#include "runtime/interpreter/vm.h"
#include "runtime/object/object.h"
#include "runtime/value/conversions.h"

namespace phorc::json {
namespace {

constexpr ByteSet kPlain([](char c) {
  return uint8_t(c) >= ' ' && uint8_t(c) < 0x80 && c != '"' && c != '\\';
});

// Here a Failure means that error_ is set. The text ends in a NUL, which stops every scan.
class Decoder {
 public:
  Decoder(const String& text, Int flags, Int max_depth)
      : cursor_(text.begin()), end_(text.end()), flags_(flags), depth_left_(max_depth) {}

  Outcome run() {
    Result<Value> value = read_value();
    if (value.failed()) return {Value(), error_};
    skip_space();
    if (cursor_ != end_) ignore(unexpected());
    return {value.take(), error_};
  }

 private:
  static constexpr size_t kKeyCacheSize = 64;

  bool has(Flag flag) const { return (flags_ & flag) != 0; }

  Failure fail(Error error) {
    error_ = error;
    return {};
  }

  // A token that is malformed in itself is reported as such, wherever it stands.
  Failure unexpected() {
    if (cursor_ == end_) return fail(Error::Syntax);
    if (uint8_t(*cursor_) < ' ') return fail(Error::ControlCharacter);
    if (*cursor_ == '"')
      TRY(read_string());
    else if (!utf8::decode({cursor_, end_}).is_valid())
      return fail(Error::Utf8);
    return fail(Error::Syntax);
  }

  char skip_space() {
    while (*cursor_ <= ' ' && (*cursor_ == ' ' || *cursor_ == '\n' || *cursor_ == '\r' || *cursor_ == '\t'))
      ++cursor_;
    return *cursor_;
  }

  bool accept(char c) { return skip_space() == c && ++cursor_; }

  Result<Value> read_value() {
    switch (skip_space()) {
      case '"': return TRY(read_string());
      case '[': return read_list();
      case '{': return read_object();
      case 't': return read_word("true", true);
      case 'f': return read_word("false", false);
      case 'n': return read_word("null", Value());
      default: return read_number();
    }
  }

  Result<Value> read_word(StringView word, Value value) {
    for (char c : word) {
      if (*cursor_++ != c) return fail(Error::Syntax);
    }
    return value;
  }

  void skip_digits() {
    while (is_digit(*cursor_)) ++cursor_;
  }

  Result<Value> read_number() {
    constexpr ptrdiff_t kSafeDigits = 18;
    const char* start = cursor_;
    const char* digits = start + (*start == '-');
    if (!is_digit(*digits)) return unexpected();
    cursor_ = digits + 1;
    uint64_t magnitude = *digits - '0';
    while (*digits != '0' && is_digit(*cursor_)) magnitude = magnitude * 10 + (*cursor_++ - '0');
    const char* integer_end = cursor_;
    if (*cursor_ == '.' && is_digit(cursor_[1])) {
      ++cursor_;
      skip_digits();
    }
    if (to_lower(*cursor_) == 'e') {
      const char* exponent = cursor_ + (cursor_[1] == '+' || cursor_[1] == '-' ? 2 : 1);
      if (is_digit(*exponent)) cursor_ = exponent;
      skip_digits();
    }
    if (cursor_ == integer_end && cursor_ - digits <= kSafeDigits) {
      return start == digits ? Int(magnitude) : -Int(magnitude);
    }
    Numeric parsed = parse_numeric({start, cursor_});
    return parsed.overflow && has(kBigIntAsString) ? Value(StringView(start, cursor_)) : parsed.number;
  }

  // Passes the bytes that stand for themselves.
  StringView scan_plain() {
    const char* start = cursor_;
    while (true) {
      while (kPlain.has(*cursor_)) ++cursor_;
      if (uint8_t(*cursor_) < 0x80) break;
      utf8::Decoded decoded = utf8::decode({cursor_, end_});
      if (!decoded.is_valid()) break;
      cursor_ += decoded.length;
    }
    return {start, cursor_};
  }

  Result<String> read_string() {
    ++cursor_;
    StringView plain = scan_plain();
    if (*cursor_ != '"') return read_rest_of_string(plain);
    ++cursor_;
    return String(plain);
  }

  // Objects repeat their keys, so recent ones are shared, along with their hashes.
  Result<String> read_key() {
    ++cursor_;
    StringView plain = scan_plain();
    if (*cursor_ != '"') return read_rest_of_string(plain);
    ++cursor_;
    if (plain.empty()) return String();
    String& cached =
        keys_[(plain.size() * 7 + size_t{uint8_t(plain[0])} * 3 + uint8_t(plain.back())) % kKeyCacheSize];
    if (cached != plain) cached = plain;
    return cached;
  }

  Result<String> read_rest_of_string(StringView start) {
    StringBuilder out;
    for (out << start; *cursor_ != '"'; out << scan_plain()) {
      if (*cursor_ == '\\') {
        TRY(read_escape(out));
        continue;
      }
      if (uint8_t(*cursor_++) < ' ') return fail(Error::ControlCharacter);
      if (!has(kIgnoreInvalidUtf8) && !has(kSubstituteInvalidUtf8)) return fail(Error::Utf8);
      if (has(kSubstituteInvalidUtf8)) utf8::append(out, 0xfffd);
    }
    ++cursor_;
    return out.take();
  }

  // Reads "\uXXXX".
  std::optional<char32_t> read_unit() {
    if (cursor_[0] != '\\' || cursor_[1] != 'u') return std::nullopt;
    char32_t unit = 0;
    for (int i = 2; i < 6; ++i) {
      if (!ascii::is_hex(cursor_[i])) return std::nullopt;
      unit = unit << 4 | ascii::digit_value(cursor_[i]);
    }
    cursor_ += 6;
    return unit;
  }

  Status read_escape(StringBuilder& out) {
    if (size_t index = StringView("\"\\/bfnrt").find(cursor_[1]); index != kNotFound) {
      out << "\"\\/\b\f\n\r\t"[index];
      cursor_ += 2;
      return {};
    }
    std::optional<char32_t> code = read_unit();
    if (!code) return fail(Error::Syntax);
    if (utf8::is_surrogate(*code)) {
      char32_t low = read_unit().value_or(0);
      if (*code >= 0xdc00 || low < 0xdc00 || low > 0xdfff) return fail(Error::Utf16);
      code = 0x10000 + ((*code & 0x3ff) << 10 | (low & 0x3ff));
    }
    utf8::append(out, *code);
    return {};
  }

  // Reads from an opening bracket through its partner.
  Status read_entries(char closer, auto read_entry) {
    check_native_stack();
    if (--depth_left_ <= 0) return fail(Error::Depth);
    ++cursor_;
    auto at_closer = [&] { return skip_space() == ']' || *cursor_ == '}'; };
    if (!at_closer()) {
      do {
        TRY(read_entry());
      } while (accept(','));
      if (!at_closer()) return unexpected();
    }
    ++depth_left_;
    return *cursor_++ == closer ? Status() : fail(Error::StateMismatch);
  }

  Result<Value> read_list() {
    Array list;
    TRY(read_entries(']', [&]() -> Status {
      list.append(TRY(read_value()));
      return {};
    }));
    return list;
  }

  Result<Value> read_object() {
    Array members;
    Object object;
    TRY(read_entries('}', [&]() -> Status {
      if (skip_space() != '"') return unexpected();
      String key = TRY(read_key());
      if (!accept(':')) return unexpected();
      Value value = TRY(read_value());
      if (members.empty()) members = Array::map(8);
      if (has(kObjectAsArray)) {
        members.set(key, std::move(value));
        return {};
      }
      if (key.view().starts_with('\0')) return fail(Error::InvalidPropertyName);
      // Object numbers show that PHP creates an object once it has read its first member.
      if (!object) object = make_std_object();
      members.set(ArrayKey::verbatim(key), std::move(value));
      return {};
    }));
    if (has(kObjectAsArray)) return members;
    if (!object) return make_std_object();
    object->dynamic = std::move(members);
    return object;
  }

  const char* cursor_;
  const char* end_;
  Int flags_;
  Int depth_left_;
  Error error_ = Error::None;
  String keys_[kKeyCacheSize];
};

}  // namespace

Outcome decode(const String& text, Int flags, Int max_depth) {
  return Decoder(text, flags, max_depth).run();
}

}  // namespace phorc::json
