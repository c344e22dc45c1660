#pragma once

// The narrow (half-width) katakana of JIS X 0201, and the wide ones that they stand for.
namespace phorc::mb::kana {

inline constexpr char32_t kFirstNarrow = 0xff61;
inline constexpr char32_t kVoicedMark = 0xff9e;
inline constexpr char32_t kSemiVoicedMark = 0xff9f;

constexpr bool is_narrow(char32_t code) {
  return code >= kFirstNarrow && code <= kSemiVoicedMark;
}

char32_t widen(char32_t narrow);
// The one wide character for a narrow one and a mark after it, or zero.
char32_t join(char32_t narrow, char32_t mark);

}  // namespace phorc::mb::kana
