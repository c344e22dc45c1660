#pragma once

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
    if (is_utf8_ && code < 0x80) {
      bytes << char(code);
    } else {
      put_slowly(code);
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
  void write(uint32_t code);
  StringBuilder bytes;
  State state;

 private:
  void put_slowly(char32_t code);
  void encode(char32_t code);
  void substitute(char32_t code);
  void release_held(bool is_at_end);
  void flush();

  const Codec& codec_;
  const CodeTable* table_;
  Substitution substitution_;
  size_t error_count_ = 0;
  bool is_utf8_;
};

}  // namespace phorc::mb
