#include <cmath>

#include "extensions/json/json.h"
#include "extensions/standard/string/bytes.h"
#include "extensions/standard/string/utf8.h"
#include "runtime/error/exception.h"
#include "runtime/object/properties.h"
#include "runtime/request/symbols.h"
#include "runtime/value/conversions.h"

namespace phorc::json {
namespace {

constinit BuiltinClass json_serializable{"JsonSerializable"};

// The bytes that some flag escapes.
constexpr ByteSet kSpecial([](char c) {
  return uint8_t(c) < ' ' || uint8_t(c) >= 0x80 || StringView("\"\\/<>&'").contains(c);
});

// Here a Failure is an exception, or an error that ends the encoding.
class Encoder {
 public:
  Encoder(Int flags, Int max_depth) : flags_(flags), max_depth_(max_depth) {}

  [[gnu::flatten]] Status write(const Value& value) {
    switch (value.type()) {
      case Type::Null: out_ << "null"; return {};
      case Type::Bool: out_ << (value.as_bool() ? StringView("true") : StringView("false")); return {};
      case Type::Int: out_ << value.as_int(); return {};
      case Type::Float: return write_float(value.as_float(), has(kPreserveZeroFraction));
      case Type::String: return write_string_value(value.as_string());
      case Type::Array: return write_array(value.as_array());
      case Type::Object: return write_object(value.as_object());
      default: return fail(Error::UnsupportedType, "null");
    }
  }

  Outcome finish() { return {out_.take(), error_}; }

 private:
  bool has(Flag flag) const { return (flags_ & flag) != 0; }

  // Partial output goes on with a stand-in.
  Status fail(Error error, StringView stand_in) {
    error_ = error;
    out_ << stand_in;
    return has(kPartialOutput) ? Status() : Status(Failure{});
  }

  Status write_float(double number, bool keeps_fraction) {
    if (!std::isfinite(number)) {
      error_ = Error::InfinityOrNan;
      out_ << '0';
      return {};
    }
    String text = ascii::lower_case(float_to_exact_string(number));
    out_ << text << (keeps_fraction && !text.view().contains('.') ? ".0" : "");
    return {};
  }

  Status write_string_value(StringView text) {
    if (has(kNumericCheck)) {
      Numeric parsed = parse_numeric(text);
      if (parsed.is_numeric() && std::isfinite(parsed.number.as_number())) return write(parsed.number);
    }
    return write_string(text, "null");
  }

  [[gnu::flatten]] Status write_string(StringView text, StringView stand_in) {
    size_t start = out_.size();
    out_ << '"';
    while (true) {
      size_t plain = kSpecial.find(text);
      out_ << StringView(text.data(), plain);
      text.remove_prefix(plain);
      if (text.empty()) break;
      utf8::Decoded decoded = utf8::decode(text);
      if (decoded.is_valid()) {
        write_character(decoded.code, text.substr(0, decoded.length));
      } else if (has(kSubstituteInvalidUtf8) && !has(kIgnoreInvalidUtf8)) {
        write_character(0xfffd, "\xef\xbf\xbd");
      } else if (!has(kIgnoreInvalidUtf8)) {
        out_.truncate(start);
        return fail(Error::Utf8, stand_in);
      }
      text.remove_prefix(decoded.length);
    }
    out_ << '"';
    return {};
  }

  void write_unit(char32_t unit) {
    const char escape[] = {'\\',
                           'u',
                           kLowerDigits[unit >> 12],
                           kLowerDigits[unit >> 8 & 15],
                           kLowerDigits[unit >> 4 & 15],
                           kLowerDigits[unit & 15]};
    out_ << StringView(escape, sizeof(escape));
  }

  // Empty if the character has no escape of its own.
  StringView short_form(char32_t code) const {
    switch (code) {
      case '"': return has(kHexQuote) ? "\\u0022" : "\\\"";
      case '\\': return "\\\\";
      case '/': return has(kUnescapedSlashes) ? "/" : "\\/";
      case '<': return has(kHexTag) ? "\\u003C" : "<";
      case '>': return has(kHexTag) ? "\\u003E" : ">";
      case '&': return has(kHexAmpersand) ? "\\u0026" : "&";
      case '\'': return has(kHexApostrophe) ? "\\u0027" : "'";
      case '\b': return "\\b";
      case '\f': return "\\f";
      case '\n': return "\\n";
      case '\r': return "\\r";
      case '\t': return "\\t";
      default: return "";
    }
  }

  void write_character(char32_t code, StringView bytes) {
    bool ends_line = (code == 0x2028 || code == 0x2029) && !has(kUnescapedLineTerminators);
    if (code >= 0x80 && has(kUnescapedUnicode) && !ends_line) {
      out_ << bytes;
    } else if (StringView form = short_form(code); !form.empty()) {
      out_ << form;
    } else if (code < 0x10000) {
      write_unit(code);
    } else {
      write_unit(0xd800 | (code - 0x10000) >> 10);
      write_unit(0xdc00 | (code & 0x3ff));
    }
  }

  void break_line() {
    if (!has(kPrettyPrint)) return;
    out_ << '\n';
    out_.repeat(' ', 4 * depth_);
  }

  Status write_key(ArrayKey key) {
    if (key.is_int()) {
      out_ << '"' << key.as_int() << '"';
    } else {
      TRY(write_string(key.as_string(), "\"\""));
    }
    out_ << ':';
    if (has(kPrettyPrint)) out_ << ' ';
    return {};
  }

  enum class Shape : uint8_t { List, Map, Properties };

  [[gnu::flatten]] Status write_elements(const Array& elements, Shape shape) {
    out_ << (shape == Shape::List ? '[' : '{');
    ++depth_;
    bool is_empty = true;
    for (auto [key, value] : elements) {
      if (shape == Shape::Properties && key.is_string() && key.as_string().view().starts_with('\0')) continue;
      if (!std::exchange(is_empty, false)) out_ << ',';
      break_line();
      if (shape != Shape::List) TRY(write_key(key));
      TRY(write(value));
    }
    if (depth_ > max_depth_) TRY(fail(Error::Depth, ""));
    --depth_;
    if (!is_empty) break_line();
    out_ << (shape == Shape::List ? ']' : '}');
    return {};
  }

  Status write_array(Array array) {
    check_native_stack();
    RecursionGuard guard(array.data());
    if (guard.is_recursive()) return fail(Error::Recursion, "null");
    return write_elements(array, !has(kForceObject) && array.is_list() ? Shape::List : Shape::Map);
  }

  Status write_object(Object object) {
    check_native_stack();
    const Class& cls = *object->cls;
    if (cls.is_a(*json_serializable)) return write_serializable(object);
    if (cls.is_enum())
      return cls.slots.size() > 1 ? write(object->slots()[1]) : fail(Error::NonBackedEnum, "0");
    return write_properties(object);
  }

  Status write_properties(const Object& object) {
    RecursionGuard guard(object.get());
    if (guard.is_recursive()) return fail(Error::Recursion, "null");
    return write_elements(list_properties(object, ListPurpose::Json), Shape::Properties);
  }

  // The object is not marked while its method runs, which may well dump it.
  Status write_serializable(const Object& object) {
    if (RecursionGuard(object.get()).is_recursive()) return fail(Error::Recursion, "null");
    Value replacement = TRY(call_method(object, "jsonSerialize"));
    if (replacement.is_object() && replacement.as_object() == object) return write_properties(object);
    RecursionGuard guard(object.get());
    return write(replacement);
  }

  Int flags_;
  Int max_depth_;
  Int depth_ = 0;
  Error error_ = Error::None;
  StringBuilder out_;
};

}  // namespace

Result<Outcome> encode(const Value& value, Int flags, Int max_depth) {
  Encoder encoder(flags, max_depth);
  ignore(encoder.write(value));
  TRY(check_exception());
  return encoder.finish();
}

}  // namespace phorc::json
