#pragma once

#include "extensions/mbstring/codec/encoding.h"

namespace phorc::mb {

// Stands for bytes that are no character.
inline constexpr char32_t kBadInput = ~char32_t{0};

constexpr bool within(int64_t value, int64_t first, int64_t last) {
  return value >= first && value <= last;
}

// Gives a codec the bytes of a text, and hands the code points that it finds to a callback.
class Decoder {
 public:
  static constexpr int kEnd = -1;

  Decoder(StringView text, const Encoding& encoding) : text_(text), encoding_(encoding) {}

  template <typename Callback>
  void run(Callback callback) {
    callback_ = &callback;
    call_ = [](void* erased, char32_t code) { (*static_cast<Callback*>(erased))(code); };
    if (encoding_.codec->table) table_ = &encoding_.codec->table(encoding_);
    encoding_.codec->decode(*this);
  }

  // For the callback. How far the codec has looked, where the end of the text counts as one more byte.
  size_t bytes_seen() const { return std::max(position_, seen_); }
  size_t position() const { return position_; }
  void stop() { position_ = text_.size(); }

  // For the codec.
  const CodeTable& table() const { return *table_; }
  bool at_end() const { return position_ == text_.size(); }
  StringView rest() const { return text_.substr(position_); }
  int peek() {
    seen_ = position_ + 1;
    return at_end() ? kEnd : uint8_t(text_[position_]);
  }
  int next() {
    int byte = peek();
    position_ += byte != kEnd;
    return byte;
  }
  void skip(size_t count) { position_ += count; }
  bool accept(StringView expected) {
    if (!rest().starts_with(expected)) return false;
    skip(expected.size());
    return true;
  }
  void emit(char32_t code) { call_(callback_, code); }

  // The text can be read, but breaks the rules of its encoding.
  bool is_irregular = false;

 private:
  StringView text_;
  const Encoding& encoding_;
  const CodeTable* table_ = nullptr;
  size_t position_ = 0;
  size_t seen_ = 0;
  void* callback_ = nullptr;
  void (*call_)(void*, char32_t) = nullptr;
};

// Reads a character that does not start with an ASCII byte. A bad one ends before the byte that spoils it.
inline char32_t next_wide_utf8(const char*& at, const char* end) {
  uint8_t lead = *at++;
  if (!within(lead, 0xc2, 0xf4)) return kBadInput;
  int trail_count = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
  int lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
  int highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
  char32_t code = lead & (0x3f >> trail_count);
  for (; trail_count > 0; --trail_count, lowest = 0x80, highest = 0xbf) {
    if (at == end || !within(uint8_t(*at), lowest, highest)) return kBadInput;
    code = code << 6 | (*at++ & 0x3f);
  }
  return code;
}

// The same for a codec, at any byte.
char32_t next_utf8(Decoder& in);

// Calls `callback(code)` for each character.
void for_each_code(StringView text, const Encoding& encoding, auto callback) {
  if (!encoding.is_utf8()) return Decoder(text, encoding).run(callback);
  for (const char *at = text.data(), *end = at + text.size(); at < end;) {
    callback(uint8_t(*at) < 0x80 ? char32_t(*at++) : next_wide_utf8(at, end));
  }
}

}  // namespace phorc::mb
