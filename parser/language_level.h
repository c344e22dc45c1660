#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

// The version of PHP that this process speaks, as `phorc.language` chooses it. It is settled before the first
// request and never changes, so whatever is compiled, linked or cached may depend on it.
namespace phorc {

// The values are PHP_MINOR_VERSION's.
enum class LanguageLevel : uint8_t { Php82 = 2, Php83, Php84, Php85 };

extern constinit LanguageLevel language_level;

inline bool since_83() {
  return language_level >= LanguageLevel::Php83;
}
inline bool since_84() {
  return language_level >= LanguageLevel::Php84;
}
inline bool since_85() {
  return language_level >= LanguageLevel::Php85;
}

// From "8.2" to "8.5".
std::optional<LanguageLevel> parse_language_level(std::string_view text);
const char* language_level_name(LanguageLevel level);
// PHP_VERSION: the release whose behaviour the level follows.
std::string_view php_version();

}  // namespace phorc
