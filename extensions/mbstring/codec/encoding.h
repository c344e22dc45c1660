#pragma once

#include <array>
#include <span>

#include "extensions/standard/string/bytes.h"
#include "runtime/value/string.h"

namespace phorc::mb {

class CodeTable;
class Decoder;
class Encoder;
struct Encoding;

// How bytes and code points turn into each other.
struct Codec {
  // Reads all the input.
  void (*decode)(Decoder& in);
  // False, having written nothing, if the encoding lacks the character.
  bool (*encode)(Encoder& out, char32_t code);
  // Writes what is held back, and returns to the initial state.
  void (*finish)(Encoder& out) = nullptr;
  const CodeTable& (*table)(const Encoding& encoding) = nullptr;
};

// The size of a character, by its first byte.
using LeadSizes = std::array<uint8_t, 256>;

struct Encoding {
  enum Flag : uint8_t {
    kAsciiSuperset = 1,  // Text of ASCII bytes alone means what it does in ASCII.
    kShifting = 2,       // What a byte means depends on those before it.
    kTransfer = 4,       // It encodes bytes or markup rather than text.
    kAsciiTrail = 8,     // An ASCII byte can be the second of a character.
  };

  StringView name;
  StringView mime_name;  // May be empty.
  StringView aliases;    // Separated by spaces.
  const Codec* codec;
  uint8_t flags = 0;
  // With neither of these, characters can only be found by decoding.
  uint8_t fixed_size = 0;
  const LeadSizes* lead_sizes = nullptr;

  bool has(Flag flag) const { return flags & flag; }
  bool is_utf8() const;
  bool is_text() const { return !has(kTransfer) && name != "7bit" && name != "8bit"; }
};

extern const Codec kUtf8Codec;
inline bool Encoding::is_utf8() const {
  return codec == &kUtf8Codec;
}

// In the order of mb_list_encodings().
std::span<const Encoding> all_encodings();
// By name, MIME name or alias, ignoring case. Null if there is none.
const Encoding* find_encoding(StringView name);
extern const Encoding& kUtf8;
extern const Encoding& kAscii;
extern const Encoding& k8Bit;

}  // namespace phorc::mb
