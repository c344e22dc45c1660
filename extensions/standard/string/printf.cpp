#include <charconv>
#include <clocale>
#include <cmath>

#include "extensions/standard/string/bytes.h"
#include "extensions/standard/string/printf.stub.h"
#include "parser/language_level.h"
#include "runtime/output/output.h"
#include "runtime/stream/stream.h"

namespace phorc {
namespace {

constexpr Int kMaxNumber = INT32_MAX;
constexpr int kMaxFloatPrecision = 53;

Failure refuse_number(StringView what) {
  return value_error("{} must be {} {}", what,
                     since_83() ? "between 0 and" : "greater than zero and less than", kMaxNumber);
}

struct Conversion {
  char padding = ' ';
  bool aligns_left = false;
  bool shows_plus = false;
  size_t width = 0;
  std::optional<int> precision;
};

class Formatter {
 public:
  Formatter(StringView pattern, Arguments values) : pattern_(pattern), values_(values) {}

  Result<String> run() {
    while (position_ < pattern_.size()) {
      size_t percent = std::min(pattern_.find('%', position_), pattern_.size());
      out_ << pattern_.substr(position_, percent - position_);
      position_ = percent;
      if (!accept('%')) break;
      if (accept('%')) {
        out_ << '%';
      } else {
        TRY(convert());
      }
    }
    return out_.take();
  }

  // Above zero if the pattern needs more values than it has.
  size_t required_count() const { return required_count_; }

 private:
  char peek() const { return position_ < pattern_.size() ? pattern_[position_] : '\0'; }
  bool accept(char c) { return position_ < pattern_.size() && pattern_[position_] == c && ++position_; }

  Int read_number() {
    Int number = 0;
    while (is_digit(peek())) number = std::min(number * 10 + (pattern_[position_++] - '0'), kMaxNumber);
    return number;
  }

  // The n of "n$", or zero.
  Result<Int> read_argument_number() {
    size_t start = position_;
    Int number = read_number();
    if (!accept('$')) {
      position_ = start;
      return 0;
    }
    if (number > 0 && number < kMaxNumber) return number;
    return value_error("Argument number specifier must be greater than zero and less than {}", kMaxNumber);
  }

  const Value* take_value(Int number) {
    size_t index = number ? number - 1 : next_value_++;
    if (index < values_.size()) return &values_[index].deref();
    required_count_ = std::max(required_count_, index + 1);
    return nullptr;
  }

  Status read_flags(Conversion& conversion) {
    while (true) {
      if (peek() == ' ' || peek() == '0') {
        conversion.padding = pattern_[position_++];
      } else if (accept('-')) {
        conversion.aligns_left = true;
      } else if (accept('+')) {
        conversion.shows_plus = true;
      } else if (accept('\'')) {
        if (position_ == pattern_.size()) return value_error("Missing padding character");
        conversion.padding = pattern_[position_++];
      } else {
        return {};
      }
    }
  }

  // The value that a `*` stands for. Nothing if it is missing.
  Result<std::optional<Int>> read_star(StringView what) {
    const Value* value = take_value(TRY(read_argument_number()));
    if (!value) return std::nullopt;
    if (!value->is_int()) return value_error("{} must be an integer", what);
    return value->as_int();
  }

  // False if a value is missing.
  Result<bool> read_sizes(Conversion& conversion) {
    bool is_star = accept('*');
    std::optional<Int> width = is_star ? TRY(read_star("Width")) : read_number();
    if (!width) return false;
    if (*width < 0 || *width >= kMaxNumber + is_star) {
      return refuse_number("Width");
    }
    conversion.width = *width;
    if (!accept('.')) return true;
    if (accept('*')) {
      std::optional<Int> precision = TRY(read_star("Precision"));
      if (!precision) return false;
      if (*precision < -1 || *precision > kMaxNumber) {
        return value_error("Precision must be between -1 and {}", kMaxNumber);
      }
      conversion.precision = int(*precision);
    } else if (is_digit(peek())) {
      conversion.precision = int(read_number());
      if (conversion.precision == kMaxNumber) {
        return refuse_number("Precision");
      }
    } else if (since_85() && peek() != 's') {
      conversion.precision = 0;
    }
    return true;
  }

  Status convert() {
    Conversion conversion;
    Int number = 0;
    if (!ascii::is_letter(peek())) {
      number = TRY(read_argument_number());
      TRY(read_flags(conversion));
      if (!TRY(read_sizes(conversion))) return {};
    }
    accept('l');
    const Value* value = take_value(number);
    if (!value) return {};
    if (conversion.precision == -1 && !StringView("gGhH").contains(peek())) {
      return value_error("Precision -1 is only supported for %g, %G, %h and %H");
    }
    if (position_ == pattern_.size()) return value_error("Missing format specifier at end of string");
    return write(pattern_[position_++], conversion, *value);
  }

  Status write(char specifier, Conversion& conversion, const Value& value) {
    switch (specifier) {
      case 's': {
        String text = TRY(to_string(value));
        pad(conversion, text.view().substr(0, conversion.precision.value_or(-1)), false);
        break;
      }
      case 'd': write_signed(conversion, to_int(value)); break;
      case 'u': write_unsigned(conversion, to_int(value), 10, false); break;
      case 'b': write_unsigned(conversion, to_int(value), 2, false); break;
      case 'o': write_unsigned(conversion, to_int(value), 8, false); break;
      case 'x':
      case 'X': write_unsigned(conversion, to_int(value), 16, specifier == 'X'); break;
      case 'c': out_ << char(to_int(value)); break;
      case '%': out_ << '%'; break;
      case 'e':
      case 'E':
      case 'f':
      case 'F':
      case 'g':
      case 'G':
      case 'h':
      case 'H': write_float(specifier, conversion, to_float(value)); break;
      default: return value_error("Unknown format specifier \"{}\"", specifier);
    }
    return {};
  }

  void pad(const Conversion& conversion, StringView text, bool has_sign) {
    if (conversion.width <= text.size()) {
      out_ << text;
      return;
    }
    size_t before = conversion.aligns_left ? text.size() : size_t{has_sign && conversion.padding == '0'};
    out_ << text.substr(0, before);
    out_.repeat(conversion.padding, conversion.width - text.size());
    out_ << text.substr(before);
  }

  void write_signed(Conversion& conversion, Int number) {
    if (conversion.aligns_left && conversion.padding == '0') conversion.padding = ' ';
    IntText digits(number);
    if (number >= 0 && conversion.shows_plus)
      return pad(conversion, String::concat("+", digits.view()), true);
    pad(conversion, digits.view(), number < 0);
  }

  void write_unsigned(Conversion& conversion, uint64_t number, int base, bool upper_case) {
    if (base == 10 && conversion.aligns_left && conversion.padding == '0') conversion.padding = ' ';
    char digits[64];
    char* end = std::to_chars(digits, std::end(digits), number, base).ptr;
    if (upper_case) std::transform(digits, end, digits, ascii::to_upper);
    // PHP drops the digits of a power-of-two base if a precision is given.
    pad(conversion, {digits, base != 10 && conversion.precision ? digits : end}, false);
  }

  void write_float(char specifier, const Conversion& conversion, double number) {
    int precision = conversion.precision.value_or(6);
    if (precision > kMaxFloatPrecision) {
      builtin_diagnostic(kNotice,
                         "Requested precision of {} digits was truncated to PHP maximum of {} digits",
                         precision, kMaxFloatPrecision);
      precision = kMaxFloatPrecision;
    }
    if (!std::isfinite(number)) {
      bool signs = conversion.padding == '0' && !conversion.aligns_left && number < 0;
      out_ << (std::isnan(number) ? "NaN" : signs ? "-NF" : "INF");
      return;
    }
    char buffer[400];
    char* start = buffer + 1;
    char* end = float_digits(to_lower(specifier), number, precision, start, std::end(buffer));
    if (ascii::is_lower(specifier)) std::replace(start, end, 'E', 'e');
    if (specifier == 'f' || to_lower(specifier) == 'g')
      std::replace(start, end, '.', *localeconv()->decimal_point);
    if (*start != '-' && conversion.shows_plus) *--start = '+';
    pad(conversion, {start, end}, !is_digit(*start));
  }

  static char* float_digits(char style, double number, int precision, char* start, char* limit) {
    if (style == 'g' || style == 'h') return put_bytes(start, format_float(number, precision));
    if (number == 0) number = 0;
    if (style == 'f') return std::to_chars(start, limit, number, std::chars_format::fixed, precision).ptr;
    char* end = std::to_chars(start, limit, number, std::chars_format::scientific, precision).ptr;
    char* marker = std::find(start, end, 'e');
    *marker = 'E';
    return marker[2] == '0' ? std::copy(marker + 3, end, marker + 2) : end;
  }

  StringView pattern_;
  Arguments values_;
  size_t position_ = 0;
  size_t next_value_ = 0;
  size_t required_count_ = 0;
  StringBuilder out_;
};

Int echo_counting(StringView text) {
  echo(text);
  return Int(text.size());
}

Int write_counting(Stream& stream, StringView text) {
  // A conversion may have run code that closed it.
  if (stream.is_open()) stream.write(text);
  return Int(text.size());
}

// `other_parameters` counts the running builtin's parameters before the values.
Result<String> format_printf(StringView pattern, Arguments values, Int other_parameters) {
  Formatter formatter(pattern, values);
  String text = TRY(formatter.run());
  if (formatter.required_count() == 0) return text;
  return throw_exception("ArgumentCountError", "{} arguments are required, {} given",
                         formatter.required_count() + other_parameters, values.size() + other_parameters);
}

Result<String> format_printf(StringView pattern, const Array& values) {
  Vector<Value> list;
  list.reserve(values.size());
  for (auto [key, value] : values) list.push_back(value);
  Formatter formatter(pattern, list);
  String text = TRY(formatter.run());
  if (formatter.required_count() == 0) return text;
  return value_error("The arguments array must contain {} items, {} given", formatter.required_count(),
                     list.size());
}

}  // namespace

namespace ext {

Result<String> sprintf(const String& pattern, Arguments values) {
  return format_printf(pattern, values, 1);
}
Result<String> vsprintf(const String& pattern, const Array& values) {
  return format_printf(pattern, values);
}

Result<Int> printf(const String& pattern, Arguments values) {
  return echo_counting(TRY(format_printf(pattern, values, 1)));
}

Result<Int> vprintf(const String& pattern, const Array& values) {
  return echo_counting(TRY(format_printf(pattern, values)));
}

Result<Int> fprintf(const Value& handle, const String& pattern, Arguments values) {
  Stream& stream = *TRY(stream_argument(handle));
  return write_counting(stream, TRY(format_printf(pattern, values, 2)));
}

Result<Int> vfprintf(const Value& handle, const String& pattern, const Array& values) {
  Stream& stream = *TRY(stream_argument(handle));
  return write_counting(stream, TRY(format_printf(pattern, values)));
}

}  // namespace ext
}  // namespace phorc
