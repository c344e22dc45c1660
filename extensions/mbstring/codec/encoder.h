#pragma once

#include "extensions/mbstring/codec/byte_buffer.h"
#include "extensions/mbstring/codec/decoder.h"
#include "extensions/standard/string/utf8.h"

namespace phorc::mb {

// What takes the place of bad input, and of a character that the encoding lacks.
struct Substitution {
  enum Style : uint8_t { kNone, kCharacter, kLong, kEntity };

  Style style = kCharacter;
  char32_t character = '?';
};

// Turns code points into the bytes of an encoding.
class Encoder {
 public:
  static constexpr size_t kLongestSequence = 5;

  struct State {
    // The codec's own.
    uint32_t mode = 0;
    uint32_t bits = 0;
    uint32_t count = 0;
    // Code points that may be the start of a sequence with a code of its own.
    uint32_t held_count = 0;
    char32_t held[kLongestSequence] = {};
  };
  struct Mark {
    State state;
    size_t size;
  };

  explicit Encoder(const Encoding& encoding, Substitution substitution = {});

  void put(char32_t code) {
    if (is_utf8_ && code <= 0xffff) {
      write_utf8(code);
    } else if (has_sequences_) {
      hold(code);
    } else {
      encode(code);
    }
  }
  void put_ascii(StringView text) {
    for (uint8_t byte : text) put(byte < 0x80 ? byte : kBadInput);
  }
  // Gives the bytes so far, complete in themselves, and starts afresh.
  String finish();
  size_t error_count() const { return error_count_; }

  // For filling a limited room.
  Mark mark() const { return {state, bytes.size()}; }
  void rewind(const Mark& mark);
  // Gives what `measure` makes of the bytes that finish() would give.
  size_t measure_finished(auto measure) {
    Mark unfinished = mark();
    flush();
    size_t result = measure(bytes.view());
    rewind(unfinished);
    return result;
  }

  // For the codec.
  const CodeTable& table() const { return *table_; }
  // The bytes of a number, highest first, without leading zeros.
  void write(uint32_t code) {
    if (code > 0xffffff) bytes << char(code >> 24);
    if (code > 0xffff) bytes << char(code >> 16);
    if (code > 0xff) bytes << char(code >> 8);
    bytes << char(code);
  }
  void write_utf8(char32_t code) {
    if (code < 0x80) return write(code);
    size_t size = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    char* target = bytes.extend(size);
    for (size_t i = size - 1; i > 0; --i, code >>= 6) target[i] = char(0x80 | (code & 0x3f));
    target[0] = char(code | 0xf00 >> size);
  }
  ByteBuffer bytes;
  State state;

 private:
  void hold(char32_t code);
  void encode(char32_t code) {
    if (!codec_.encode(*this, code)) substitute(code);
  }
  void substitute(char32_t code);
  void release_held(bool is_at_end);
  void flush();

  const Codec& codec_;
  const CodeTable* table_;
  Substitution substitution_;
  size_t error_count_ = 0;
  bool is_utf8_;
  bool has_sequences_;
};

}  // namespace phorc::mb
