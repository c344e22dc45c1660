#include "parser/language_level.h"

namespace phorc {
namespace {

struct Release {
  LanguageLevel level;
  const char* name;
  std::string_view version;
};

constexpr Release kReleases[] = {
    {LanguageLevel::Php82, "8.2", "8.2.37"},
    {LanguageLevel::Php83, "8.3", "8.3.33"},
    {LanguageLevel::Php84, "8.4", "8.4.25"},
    {LanguageLevel::Php85, "8.5", "8.5.10"},
};

const Release& release_of(LanguageLevel level) {
  return kReleases[static_cast<int>(level) - static_cast<int>(LanguageLevel::Php82)];
}

}  // namespace

constinit LanguageLevel language_level = LanguageLevel::Php82;

std::optional<LanguageLevel> parse_language_level(std::string_view text) {
  for (const Release& release : kReleases) {
    if (text == release.name) return release.level;
  }
  return std::nullopt;
}

const char* language_level_name(LanguageLevel level) {
  return release_of(level).name;
}

std::string_view php_version() {
  return release_of(language_level).version;
}

}  // namespace phorc
