#pragma once

#include <cstdint>

// What the Unicode Character Database says of each code point. generate_tables.py defines the tables.
namespace phorc::mb::unicode {

// In the order of the MB_CASE_* constants.
enum Case : uint8_t { kUpper, kLower, kTitle, kFold };

enum Flag : uint8_t {
  kCased = 1,
  kCaseIgnorable = 2,
  kWide = 4,
  kCommon = 8,  // Likely in ordinary text.
};

struct Character {
  int32_t case_distances[4];  // To its simple mappings.
  uint8_t expansion;          // Its row of kExpansions, or zero.
  uint8_t flags;
};

inline constexpr char32_t kLastCode = 0x10ffff;
inline constexpr char32_t kBlockSize = 128;
extern const uint16_t kBlockNumbers[];
extern const uint16_t kBlocks[][kBlockSize];
extern const Character kCharacters[];
// The full mappings by Case, each ending in zero.
extern const char32_t kExpansions[][4][4];

inline const Character& character(char32_t code) {
  return kCharacters[code > kLastCode ? 0 : kBlocks[kBlockNumbers[code / kBlockSize]][code % kBlockSize]];
}

// The Shift JIS codes of the Japanese carriers' emoji, for CodeTable::amend().
extern const char kDocomoEmoji[];
extern const char kKddiEmoji[];
extern const char kSoftbankEmoji[];

}  // namespace phorc::mb::unicode
