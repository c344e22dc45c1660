// The string.*, convert.*, consumed and dechunk filters.
#include "extensions/standard/encoding/transfer.stub.h"
#include "extensions/standard/string/bytes.h"
#include "runtime/stream/filter.h"

namespace phorc::ext {
namespace {

// A filter that turns each piece of input into one of output, and may hold some back until a flush.
class Converter : public StreamFilter {
 public:
  FilterStatus run(FilterPass& pass) final {
    StringBuilder out;
    for (const String& bucket : pass.input) {
      if (!convert(bucket, out)) return fail("invalid byte sequence");
    }
    if (pass.flush != FilterFlush::None && !finish(out, pass.flush == FilterFlush::Closing))
      return fail("invalid byte sequence");
    if (out.size() == 0) return FilterStatus::FeedMe;
    pass.output.push_back(out.take());
    return FilterStatus::PassOn;
  }

  String name;

 protected:
  // Both give false for malformed input.
  virtual bool convert(StringView input, StringBuilder& out) = 0;
  virtual bool finish(StringBuilder&, bool /*is_closing*/) { return true; }

 private:
  FilterStatus fail(StringView problem) const {
    builtin_warning("Stream filter ({}): {}", name, problem);
    return FilterStatus::Fatal;
  }
};

template <char (*kMap)(char)>
class ByteMap final : public Converter {
  bool convert(StringView input, StringBuilder& out) override {
    for (char c : input) out << kMap(c);
    return true;
  }
};

char same_byte(char c) {
  return c;
}
char lower_byte(char c) {
  return to_lower(c);
}
char upper_byte(char c) {
  return c >= 'a' && c <= 'z' ? char(c - 32) : c;
}
char rotated_byte(char c) {
  char lower = to_lower(c);
  return lower < 'a' || lower > 'z' ? c : char(lower < 'n' ? c + 13 : c - 13);
}

struct LineOptions {
  explicit LineOptions(const Array& options) {
    Value breaks = options.get("line-break-chars");
    if (!breaks.is_null()) line_break = to_string(breaks).take();
    length = to_int(options.get("line-length"));
    if (length < 4) length = 0;
    if (length > 0 && breaks.is_null()) line_break = "\r\n";
  }

  String line_break;
  Int length;  // Zero for no limit.
};

class Base64Encoder final : public Converter {
 public:
  explicit Base64Encoder(const Array& options) : lines_(options) {}

 private:
  bool convert(StringView input, StringBuilder& out) override {
    held_.append(input);
    size_t whole = held_.size() / 3 * 3;
    write(held_.view().substr(0, whole), out);
    held_ = String(held_.view().substr(whole));
    return true;
  }

  bool finish(StringBuilder& out, bool) override {
    write(std::exchange(held_, String()), out);
    return true;
  }

  void write(StringView bytes, StringBuilder& out) {
    String text = base64_encode(bytes).take();
    for (size_t i = 0; i < text.size(); i += 4, column_ += 4) {
      if (lines_.length > 0 && column_ + 4 > lines_.length) {
        out << lines_.line_break;
        column_ = 0;
      }
      out << text.view().substr(i, 4);
    }
  }

  LineOptions lines_;
  String held_;
  Int column_ = 0;
};

// Skips the bytes that are not of the alphabet.
class Base64Decoder final : public Converter {
  bool convert(StringView input, StringBuilder& out) override {
    constexpr StringView kAlphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (char c : input) {
      if (c == '=') {
        if (!is_padded_ && (bit_count_ == 0 || bit_count_ == 6)) return false;
        is_padded_ = true;
      }
      size_t digit = kAlphabet.find(c);
      if (digit == StringView::npos) continue;
      if (is_padded_) return false;
      bits_ = bits_ << 6 | digit;
      bit_count_ += 6;
      if (bit_count_ >= 8) out << char(bits_ >> (bit_count_ -= 8));
    }
    return true;
  }

  uint32_t bits_ = 0;
  int bit_count_ = 0;
  bool is_padded_ = false;
};

class QuotedPrintableEncoder final : public Converter {
 public:
  explicit QuotedPrintableEncoder(const Array& options)
      : lines_(options),
        is_binary_(to_bool(options.get("binary"))),
        encodes_first_(to_bool(options.get("force-encode-first"))) {
    if (lines_.length == 0) lines_.line_break = String();
  }

 private:
  bool convert(StringView input, StringBuilder& out) override {
    held_.append(input);
    encode(out, false);
    return true;
  }

  bool finish(StringBuilder& out, bool) override {
    encode(out, true);
    return true;
  }

  // Holds back what may be the start of a line break.
  void encode(StringBuilder& out, bool is_complete) {
    StringView line_break = is_binary_ ? "" : lines_.line_break.view();
    StringView rest = held_;
    while (!rest.empty()) {
      if (!line_break.empty() && rest.starts_with(line_break)) {
        out << line_break;
        rest.remove_prefix(line_break.size());
        column_ = 0;
        continue;
      }
      if (!is_complete && line_break.starts_with(rest)) break;
      size_t blanks = is_binary_ ? 0 : std::min(rest.find_first_not_of(" \t"), rest.size());
      bool ends_line = !line_break.empty() && rest.substr(blanks).starts_with(line_break);
      for (char c : rest.substr(0, std::max<size_t>(blanks, 1)))
        write(c, blanks > 0 ? !ends_line : c > ' ' && c <= '~' && c != '=', out);
      rest.remove_prefix(std::max<size_t>(blanks, 1));
    }
    held_ = String(rest);
  }

  void write(char c, bool is_literal, StringBuilder& out) {
    if (lines_.length > 0 && column_ + (is_literal ? 1 : 3) >= lines_.length) {
      out << '=' << lines_.line_break;
      column_ = 0;
    }
    if (encodes_first_ && column_ == 0) is_literal = false;
    is_literal ? out << c : out << format("={:02X}", uint8_t(c));
    column_ += is_literal ? 1 : 3;
  }

  LineOptions lines_;
  bool is_binary_;
  bool encodes_first_;
  String held_;
  Int column_ = 0;
};

class QuotedPrintableDecoder final : public Converter {
 public:
  explicit QuotedPrintableDecoder(const Array& options) : line_break_(LineOptions(options).line_break) {}

 private:
  bool convert(StringView input, StringBuilder& out) override {
    held_.append(input);
    StringView rest = held_;
    while (!rest.empty()) {
      size_t used = rest[0] == '=' ? decode_escape(rest, out) : 1;
      if (used == kMalformed) return false;
      if (used == 0) break;
      if (rest[0] != '=') out << rest[0];
      rest.remove_prefix(used);
    }
    held_ = String(rest);
    return true;
  }

  bool finish(StringBuilder&, bool is_closing) override {
    return !is_closing || held_.empty() || held_.view().ends_with('\r');
  }

  // The length of an escaped byte or a soft line break; zero if it is incomplete.
  size_t decode_escape(StringView text, StringBuilder& out) const {
    if (text.size() > 1 && ascii::is_hex(text[1])) {
      if (text.size() == 2) return 0;
      if (!ascii::is_hex(text[2])) return kMalformed;
      out << ascii::hex_byte(text[1], text[2]);
      return 3;
    }
    size_t start = std::min(text.find_first_not_of(" \t", 1), text.size());
    StringView after = text.substr(start);
    StringView line_break = line_break_.empty() ? "\r\n" : line_break_.view();
    if (after.starts_with(line_break)) return start + line_break.size();
    if (line_break.starts_with(after)) return 0;
    return line_break_.empty() && (after[0] == '\r' || after[0] == '\n') ? start + 1 : kMalformed;
  }

  static constexpr size_t kMalformed = SIZE_MAX;

  String line_break_;
  String held_;
};

// Undoes HTTP's chunked transfer coding. From a fault on, the input passes unchanged.
class Dechunker final : public Converter {
  enum class State : uint8_t {
    SizeStart,
    Size,
    Extension,
    SizeEnd,
    Body,
    BodyEnd,
    BodyNewline,
    Trailer,
    Broken
  };

  bool convert(StringView input, StringBuilder& out) override {
    while (!input.empty() && state_ != State::Trailer) {
      size_t length = state_ == State::Broken ? input.size() : std::min(remaining_, input.size());
      if (state_ == State::Broken || state_ == State::Body) {
        out << input.substr(0, length);
        input.remove_prefix(length);
        if (state_ == State::Body && (remaining_ -= length) == 0) state_ = State::BodyEnd;
      } else if (accept(input[0])) {
        input.remove_prefix(1);
      }
    }
    return true;
  }

  // False if the byte is left for the next state.
  bool accept(char c) {
    auto go = [&](State next, bool takes) {
      state_ = next;
      return takes;
    };
    switch (state_) {
      case State::SizeStart: remaining_ = 0; return go(ascii::is_hex(c) ? State::Size : State::Broken, false);
      case State::Size:
        if (!ascii::is_hex(c)) return go(State::Extension, false);
        remaining_ = remaining_ * 16 + uint8_t(ascii::hex_byte('0', c));
        return true;
      case State::Extension: return c == '\r' || c == '\n' ? go(State::SizeEnd, c == '\r') : true;
      case State::SizeEnd:
        return go(c != '\n' ? State::Broken : remaining_ == 0 ? State::Trailer : State::Body, c == '\n');
      case State::BodyEnd: return go(State::BodyNewline, c == '\r');
      default: return go(c == '\n' ? State::SizeStart : State::Broken, c == '\n');
    }
  }

  State state_ = State::SizeStart;
  size_t remaining_ = 0;
};

template <typename T>
Value make_plain(const String&, const Value&) {
  return make_cell<T>();
}

Value make_converter(const String& name, const Value& parameters) {
  if (!parameters.is_undefined() && !parameters.is_array()) {
    builtin_warning("Stream filter ({}): invalid filter parameter", name);
    return {};
  }
  Array options = parameters.is_array() ? parameters.as_array() : Array();
  String kind = to_lower(name);
  Value filter = kind == "convert.base64-encode"             ? make_cell<Base64Encoder>(options)
                 : kind == "convert.base64-decode"           ? make_cell<Base64Decoder>()
                 : kind == "convert.quoted-printable-encode" ? make_cell<QuotedPrintableEncoder>(options)
                 : kind == "convert.quoted-printable-decode" ? make_cell<QuotedPrintableDecoder>(options)
                                                             : Value();
  if (!filter.is_null()) as_cell<Converter>(filter).name = name;
  return filter;
}

BuiltinFilter filters[] = {
    {"string.rot13", make_plain<ByteMap<rotated_byte>>}, {"string.toupper", make_plain<ByteMap<upper_byte>>},
    {"string.tolower", make_plain<ByteMap<lower_byte>>}, {"convert.*", make_converter},
    {"consumed", make_plain<ByteMap<same_byte>>},        {"dechunk", make_plain<Dechunker>},
};

}  // namespace
}  // namespace phorc::ext
