#include "extensions/standard/encoding/pack.stub.h"

#include "extensions/standard/string/bytes.h"
#include "parser/language_level.h"

namespace phorc::ext {
namespace {

static_assert(std::endian::native == std::endian::little);

// A format code, and the count after it: nothing for "*".
struct Directive {
  char code;
  std::optional<Int> count = 1;

  bool is_one_of(StringView codes) const { return codes.contains(code); }
  bool is_text() const { return is_one_of("aAZhH"); }
  bool is_float() const { return is_one_of("fgGdeE"); }
  bool is_big_endian() const { return is_one_of("nNJGE"); }

  // Zero unless the code stands for a number.
  size_t number_size() const {
    return is_one_of("cC")          ? 1
           : is_one_of("sSnv")      ? 2
           : is_one_of("iIlLNVfgG") ? 4
           : is_one_of("qQJPdeE")   ? 8
                                    : 0;
  }
};

Directive take_directive(StringView& format) {
  Directive directive{format[0]};
  format.remove_prefix(1);
  if (format.starts_with('*')) {
    format.remove_prefix(1);
    directive.count = std::nullopt;
  } else if (!format.empty() && is_digit(format[0])) {
    Int count = 0;
    for (; !format.empty() && is_digit(format[0]); format.remove_prefix(1)) {
      count = std::min<Int>(count * 10 + (format[0] - '0'), Int{INT32_MAX} + 1);
    }
    directive.count = count;
  }
  return directive;
}

class Packer {
 public:
  explicit Packer(Arguments values) : values_(values) {}

  Result<String> run(StringView format) {
    Vector<Directive> directives;
    size_t used = 0;
    while (!format.empty()) directives.push_back(TRY(resolve(take_directive(format), used)));
    if (used < values_.size()) builtin_warning("{} arguments unused", values_.size() - used);
    for (const Directive& directive : directives) TRY(write(directive));
    return out_.take();
  }

 private:
  // Checks a directive, and counts the values that it takes.
  Result<Directive> resolve(Directive directive, size_t& used) const {
    if (directive.count > INT32_MAX)
      return value_error("Type {}: integer overflow in format string", directive.code);
    if (directive.is_one_of("xX@")) {
      if (!directive.count) builtin_warning("Type {}: '*' ignored", directive.code);
      directive.count = directive.count.value_or(1);
    } else if (directive.is_text()) {
      if (used++ == values_.size()) return value_error("Type {}: not enough arguments", directive.code);
    } else if (directive.number_size() > 0) {
      directive.count = directive.count.value_or(values_.size() - used);
      used += *directive.count;
      if (used > values_.size()) return value_error("Type {}: too few arguments", directive.code);
    } else {
      return value_error("Type {}: unknown format code", directive.code);
    }
    return directive;
  }

  Status write(const Directive& directive) {
    if (directive.is_text()) {
      String text = TRY(to_string(values_[next_++]));
      size_t count = directive.count.value_or(text.size() + (directive.code == 'Z'));
      directive.is_one_of("hH") ? write_hex(directive.code, text, count)
                                : write_text(directive.code, text, count);
    } else if (directive.number_size() > 0) {
      for (Int i = 0; i < *directive.count; ++i) write_number(directive, values_[next_++]);
    } else {
      Int size = *directive.count;
      if (directive.code != '@') size = Int(out_.size()) + (directive.code == 'x' ? size : -size);
      if (size < 0) builtin_warning("Type X: outside of string");
      out_.repeat('\0', std::max<Int>(size - Int(out_.size()), 0));
      out_.truncate(std::max<Int>(size, 0));
    }
    return {};
  }

  void write_text(char code, StringView text, size_t count) {
    text = text.substr(0, code == 'Z' && count > 0 ? count - 1 : count);
    out_ << text;
    out_.repeat(code == 'A' ? ' ' : '\0', count - text.size());
  }

  void write_hex(char code, StringView digits, size_t count) {
    if (count > digits.size()) builtin_warning("Type {}: not enough characters in string", code);
    digits = digits.substr(0, count);
    auto digit_at = [&](size_t i) {
      if (i < digits.size() && ascii::is_hex(digits[i])) return digits[i];
      if (i < digits.size()) builtin_warning("Type {}: illegal hex digit {}", code, digits[i]);
      return '0';
    };
    for (size_t i = 0; i < digits.size(); i += 2) {
      char first = digit_at(i);
      char second = digit_at(i + 1);
      out_ << (code == 'H' ? ascii::hex_byte(first, second) : ascii::hex_byte(second, first));
    }
  }

  void write_number(const Directive& directive, const Value& value) {
    size_t size = directive.number_size();
    uint64_t bits = !directive.is_float() ? uint64_t(to_int(value))
                    : size == 4           ? std::bit_cast<uint32_t>(float(to_float(value)))
                                          : std::bit_cast<uint64_t>(to_float(value));
    if (directive.is_big_endian()) bits = std::byteswap(bits) >> (64 - 8 * size);
    out_ << StringView(reinterpret_cast<const char*>(&bits), size);
  }

  Arguments values_;
  size_t next_ = 0;
  StringBuilder out_;
};

class Unpacker {
 public:
  explicit Unpacker(StringView data) : data_(data) {}

  Result<Value> run(StringView format) {
    while (!format.empty()) {
      Directive directive = take_directive(format);
      if (directive.count > INT32_MAX) {
        builtin_warning("Type {}: integer overflow", directive.code);
        return false;
      }
      StringView name = format.substr(0, format.find('/'));
      format.remove_prefix(std::min(name.size() + 1, format.size()));
      if (!TRY(read(directive, name.substr(0, kMaxNameLength)))) return false;
    }
    return std::move(result_);
  }

 private:
  static constexpr size_t kMaxNameLength = 200;

  size_t remaining() const { return data_.size() - position_; }

  // Nothing, with a warning, if the data is too short.
  std::optional<StringView> take(char code, size_t size) {
    if (size <= remaining()) return data_.substr(std::exchange(position_, position_ + size), size);
    if (since_83()) {
      builtin_warning("Type {}: not enough input values, need {} values but only {} {} provided", code, size,
                      remaining(), remaining() == 1 ? "was" : "were");
    } else {
      builtin_warning("Type {}: not enough input, need {}, have {}", code, size, remaining());
    }
    return std::nullopt;
  }

  Result<bool> read(const Directive& directive, StringView name) {
    if (directive.is_text()) return read_text(directive, name);
    if (directive.is_one_of("X@")) {
      move(directive);
      return true;
    }
    size_t size = directive.code == 'x' ? 1 : directive.number_size();
    if (size == 0) return value_error("Invalid format type {}", directive.code);
    Int count = directive.count.value_or(remaining() / size);
    for (Int i = 1; i <= count; ++i) {
      std::optional<StringView> bytes = take(directive.code, size);
      if (!bytes) return false;
      if (directive.code == 'x') continue;
      Value number = decode_number(directive, *bytes);
      if (name.empty()) {
        result_.set(i, number);
      } else {
        result_.set(directive.count == 1 ? String(name) : String::concat(name, IntText(i).view()), number);
      }
    }
    return true;
  }

  void move(const Directive& directive) {
    if (!directive.count) builtin_warning("Type {}: '*' ignored", directive.code);
    Int count = directive.count.value_or(1);
    Int target = directive.code == '@' ? count : Int(position_) - count;
    if (target > Int(data_.size())) return builtin_warning("Type @: outside of string");
    position_ = std::max<Int>(target, 0);
  }

  bool read_text(const Directive& directive, StringView name) {
    size_t per_byte = directive.is_one_of("hH") ? 2 : 1;
    size_t count = directive.count.value_or(remaining() * per_byte);
    std::optional<StringView> bytes = take(directive.code, (count + per_byte - 1) / per_byte);
    if (!bytes) return false;
    if (directive.code == 'Z') bytes = bytes->substr(0, bytes->find('\0'));
    if (directive.code == 'A')
      bytes = bytes->substr(0, bytes->find_last_not_of(StringView(" \t\r\n\0", 5)) + 1);
    String text = per_byte == 2 ? to_hex(*bytes) : String(*bytes);
    for (size_t i = 0; directive.code == 'h' && i < text.size(); i += 2)
      std::swap(text.mutable_data()[i], text.mutable_data()[i + 1]);
    result_.set(String(name.empty() ? "1" : name), slice(text, 0, count));
    return true;
  }

  static Value decode_number(const Directive& directive, StringView bytes) {
    uint64_t bits = 0;
    std::memcpy(&bits, bytes.data(), bytes.size());
    size_t unused_bits = 64 - 8 * bytes.size();
    if (directive.is_big_endian()) bits = std::byteswap(bits) >> unused_bits;
    if (directive.is_float())
      return bytes.size() == 4 ? std::bit_cast<float>(uint32_t(bits)) : std::bit_cast<double>(bits);
    return directive.is_one_of("csil") ? Int(bits << unused_bits) >> unused_bits : Int(bits);
  }

  StringView data_;
  size_t position_ = 0;
  Array result_;
};

}  // namespace

Result<String> pack(const String& format, Arguments values) {
  return Packer(values).run(format);
}

Result<Value> unpack(const String& format, const String& string, Int offset) {
  if (offset < 0 || size_t(offset) > string.size())
    return argument_error(3, "must be contained in argument #2 ($data)");
  return Unpacker(string.view().substr(offset)).run(format);
}

}  // namespace phorc::ext
