#include <cstdlib>

#include "extensions/standard/string/bytes.h"
#include "extensions/standard/string/scanf.stub.h"
#include "runtime/stream/stream.h"
#include "runtime/value/list.h"

namespace phorc {
namespace {

constexpr size_t kMaxNumberedField = 255;
constexpr size_t kMaxNumberLength = 63;
constexpr ByteSet kSpace(ascii::is_space);

// A conversion such as "%5d", or a byte to match if `conversion` is NUL.
struct Field {
  char conversion = '\0';
  StringView text;  // The byte, or what is between the brackets of "%[...]".
  size_t width = 0;
  std::optional<size_t> target;
};

class PatternReader {
 public:
  PatternReader(const char* pattern, size_t variable_count)
      : cursor_(pattern), variable_count_(variable_count) {}

  Result<Vector<Field>> read() {
    Vector<Field> fields;
    while (*cursor_) {
      bool is_conversion = accept('%') && *cursor_ != '%';
      fields.push_back(is_conversion ? TRY(read_conversion()) : Field{.text = {cursor_++, 1}});
    }
    uses_.resize(std::max(uses_.size(), variable_count_));
    for (size_t uses : uses_) {
      if (uses > 1) return value_error("Variable is assigned by multiple \"%n$\" conversion specifiers");
      if (uses == 0 && variable_count_ > 0)
        return value_error("Variable is not assigned by any conversion specifiers");
    }
    return fields;
  }

  size_t target_count() const { return uses_.size(); }

 private:
  bool accept(char c) { return *cursor_ == c && ++cursor_; }

  size_t read_number() {
    size_t number = 0;
    while (is_digit(*cursor_)) number = std::min<size_t>(number * 10 + (*cursor_++ - '0'), INT32_MAX);
    return number;
  }

  Result<size_t> read_target() {
    const char* start = cursor_;
    size_t number = read_number();
    bool is_numbered = cursor_ != start && accept('$');
    if (std::exchange(is_numbered_, is_numbered) == !is_numbered) {
      return value_error("cannot mix \"%\" and \"%n$\" conversion specifiers");
    }
    if (!is_numbered) {
      cursor_ = start;
      number = uses_.size() + 1;
      if (variable_count_ > 0 && number > variable_count_)
        return value_error("Different numbers of variable names and field specifiers");
    } else if (number == 0 || number > (variable_count_ > 0 ? variable_count_ : kMaxNumberedField)) {
      return value_error("\"%n$\" argument index out of range");
    }
    uses_.resize(std::max(uses_.size(), number));
    ++uses_[number - 1];
    return number - 1;
  }

  Result<Field> read_conversion() {
    Field field;
    if (!accept('*')) field.target = TRY(read_target());
    field.width = read_number();
    if (*cursor_ == 'l' || *cursor_ == 'L' || *cursor_ == 'h') ++cursor_;
    field.conversion = *cursor_;
    if (!StringView("ndDioxXufeEgsc[").contains(field.conversion)) {
      return value_error("Bad scan conversion character \"{}\"", StringView(cursor_, *cursor_ ? 1 : 0));
    }
    const char* start = ++cursor_;
    if (field.conversion != '[') return field;
    accept('^');
    accept(']');
    cursor_ += std::strcspn(cursor_, "]");
    field.text = {start, cursor_};
    if (!accept(']')) return value_error("Unmatched [ in format string");
    return field;
  }

  const char* cursor_;
  size_t variable_count_;
  std::optional<bool> is_numbered_;
  Vector<size_t> uses_;  // By target.
};

size_t class_length(StringView members, StringView text) {
  bool is_negated = members.starts_with('^');
  ByteSet set;
  for (size_t i = is_negated; i < members.size(); ++i) {
    bool is_range = i + 2 < members.size() && members[i + 1] == '-';
    auto [low, high] = std::minmax({uint8_t(members[i]), uint8_t(members[is_range ? i + 2 : i])});
    for (int byte = low; byte <= high; ++byte) set.add(char(byte));
    if (is_range) i += 2;
  }
  return is_negated ? set.find(text) : set.skip(text);
}

struct Scanned {
  Value value;
  size_t length = 0;
};

Scanned scan_int(char conversion, const String& text) {
  if (!is_digit(text[0]) && !ascii::is_hex(text[0]) && text[0] != '+' && text[0] != '-') return {};
  int base = conversion == 'i' ? 0 : conversion == 'o' ? 8 : to_lower(conversion) == 'x' ? 16 : 10;
  char* end = nullptr;
  Int number = conversion == 'u' ? Int(std::strtoull(text.c_str(), &end, base))
                                 : std::strtoll(text.c_str(), &end, base);
  bool exceeds_int = conversion == 'u' && number < 0;
  return {exceeds_int ? Value(format("{}", uint64_t(number))) : Value(number), size_t(end - text.c_str())};
}

Scanned scan_float(StringView text) {
  text = text.substr(0, text.find_first_not_of("0123456789+-.eE"));
  while (!text.empty() && !parse_numeric(text).is_numeric()) text.remove_suffix(1);
  return {to_float(text), text.size()};
}

// Nothing if the text does not fit the conversion.
std::optional<Scanned> scan_field(const Field& field, StringView text) {
  if (field.width > 0 || field.conversion == 'c') text = text.substr(0, std::max<size_t>(field.width, 1));
  Scanned scanned;
  if (StringView("sc[").contains(field.conversion)) {
    size_t length = field.conversion == '[' ? class_length(field.text, text) : kSpace.find(text);
    scanned = {text.substr(0, length), length};
  } else if (StringView("feEg").contains(field.conversion)) {
    scanned = scan_float(text.substr(0, kMaxNumberLength));
  } else {
    scanned = scan_int(field.conversion, text.substr(0, kMaxNumberLength));
  }
  return scanned.length > 0 || field.conversion == 'c' ? std::optional(scanned) : std::nullopt;
}

class Scanner {
 public:
  Scanner(StringView input, Arguments variables, size_t target_count)
      : input_(input), variables_(variables), results_(repeated_list(Value(), target_count)) {}

  Result<Value> run(const Vector<Field>& fields) {
    for (const Field& field : fields) {
      if (!TRY(step(field))) break;
    }
    if (ran_out_ && conversions_ == 0) return variables_.empty() ? Value() : Value(-1);
    return variables_.empty() ? Value(results_) : Value(conversions_);
  }

 private:
  Result<bool> step(const Field& field) {
    bool is_literal = field.conversion == '\0';
    if (field.conversion == 'n') return store(field, position_);
    if (is_literal ? kSpace.has(field.text[0]) : field.conversion != 'c' && field.conversion != '[') {
      position_ = kSpace.skip(input_, position_);
      if (is_literal) return true;
    }
    ran_out_ = position_ == input_.size();
    if (ran_out_) return false;
    if (is_literal) return input_[position_++] == field.text[0];
    std::optional<Scanned> scanned = scan_field(field, input_.substr(position_));
    if (!scanned) {
      StringView rest = input_.substr(position_);
      bool is_float = StringView("feEg").contains(field.conversion);
      bool is_cut_short =
          rest == "-" || rest == "+" || (is_float && (rest == "." || rest == "-." || rest == "+."));
      ran_out_ = field.conversion != '[' && is_cut_short;
      return false;
    }
    position_ += scanned->length;
    return store(field, scanned->value);
  }

  Result<bool> store(const Field& field, Value value) {
    ++conversions_;
    if (field.target && variables_.empty()) {
      results_.set(*field.target, std::move(value));
    } else if (field.target) {
      TRY(assign(variables_[*field.target].as_reference(), std::move(value)));
    }
    return true;
  }

  StringView input_;
  Arguments variables_;
  Array results_;
  size_t position_ = 0;
  Int conversions_ = 0;
  bool ran_out_ = false;
};

Result<Value> scan_formatted(const String& input, const String& pattern, Arguments variables) {
  PatternReader reader(pattern.c_str(), variables.size());
  Vector<Field> fields = TRY(reader.read());
  return Scanner(input.c_str(), variables, reader.target_count()).run(fields);
}

}  // namespace

Result<Value> ext::fscanf(const Value& stream, const String& format, Arguments vars) {
  if (stream.is_resource() && !as_resource(stream).is_open()) {
    return type_error("fscanf(): supplied resource is not a valid File-Handle resource");
  }
  std::optional<String> line = TRY(stream_argument(stream))->read_line();
  return line ? scan_formatted(*line, format, vars) : Value(false);
}

Result<Value> ext::sscanf(const String& string, const String& format, Arguments vars) {
  return scan_formatted(string, format, vars);
}

}  // namespace phorc
